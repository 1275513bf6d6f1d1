"""The validation studies, one module each. ../Allrun runs them."""
