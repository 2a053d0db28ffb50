"""Several callers use two replicas at once, and a judge checks what they have been promised."""
