slug: ayuda
title: Ayuda
lead: Casi todas las averías se arreglan en unos minutos.
contact: Escríbenos
questions:
  - question: ¿Cómo consigo un repuesto?
    answer: Dinos la lámpara y la pieza. En garantía, es gratis.
  - question: ¿Funcionará en mi país?
    answer: Sí. Todas admiten de 100 a 240 voltios y llevan el enchufe que elijas.
  - question: ¿Puedo devolverla?
    answer: Durante 60 días, por cualquier motivo. Pagamos el envío.
