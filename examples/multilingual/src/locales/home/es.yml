eyebrow: Hechas para durar
title: Luz cálida, por mucho tiempo
lead: Tres lámparas de acero, vidrio y barro. Sin aplicación, sin pegamento y sin piezas que no puedas cambiar tú.
action: Ver las lámparas
why: Por qué duran
features:
  - title: Horas de luz
    text: Son más de treinta años de veladas, sin parpadeo a ninguna intensidad.
  - title: Para cambiar una pieza
    text: Todo se abre con un destornillador, y siempre tenemos repuestos.
  - title: De material reciclado
    text: El acero y el vidrio ya tuvieron una vida, y pueden tener otra.
