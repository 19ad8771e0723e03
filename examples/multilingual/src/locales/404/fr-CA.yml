title: Il n’y a rien ici
lead: Cette page a été déplacée ou n’a jamais existé.
action: Aller à l’accueil
