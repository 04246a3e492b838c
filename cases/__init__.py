"""Example inputs with known answers. The web page offers some of them."""
