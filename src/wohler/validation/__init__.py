"""The software's own validation against published and independent values."""
