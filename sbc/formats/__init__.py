"""Other programs' files, in and out. Input is parsed, never evaluated.

A `source.Source` shows a file as values in brackets and as rows of a table. Each form in `cubes`,
`designs` and `graphs` offers readings of the whole source, or none. `decision.decide` chooses.
"""
