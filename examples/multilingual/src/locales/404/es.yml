title: Aquí no hay nada
lead: Esta página se ha movido o nunca existió.
action: Ir al inicio
