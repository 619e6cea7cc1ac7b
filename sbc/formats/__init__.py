"""Other programs' files, in and out. Input is parsed, never evaluated.

A file is read in three steps.

1. `source.Source` splits it into a preamble, a body and a tail, and shows the body as lists in
   brackets or as a table.
2. Each form in `cubes`, `designs`, `triples` and `graphs` offers a reading of the body, or none.
3. `decision.find` chooses among the readings.
"""
