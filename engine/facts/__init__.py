"""Works out the facts about a sheet, each with what it rests on and what it lacks."""
