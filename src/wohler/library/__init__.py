"""Check definitions, materials and tables of data: their formats, and where they are found."""
