"""Figures described as plain, frozen data. The engine writes them; `reportgen.figures` draws them."""
