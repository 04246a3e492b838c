"""Works out the facts about a hydrotest package."""
