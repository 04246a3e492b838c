"""What is worked out for a test package."""
