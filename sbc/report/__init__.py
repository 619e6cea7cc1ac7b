"""Coverage tables and the book, made from the checker's verdicts."""
