slug: noticias
title: Noticias
lead: Las novedades del taller.
