"""Question papers: the document, its marks, its printed forms and its class sets."""
