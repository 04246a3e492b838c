"""The web page and the JSON API: a thin layer over the jobs, which keeps nothing between requests."""
