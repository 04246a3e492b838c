"""From files to validated models, with every problem named."""
