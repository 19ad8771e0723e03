slug: nouvelles
title: Nouvelles
lead: Quoi de neuf à l’atelier.
