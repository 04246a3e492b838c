"""From the bytes of a file to a document or to grids."""
