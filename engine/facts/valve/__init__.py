"""What is worked out for a valve."""
