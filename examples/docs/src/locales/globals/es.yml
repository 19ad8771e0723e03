skip: Saltar al contenido
menu: Menú
sidebar: Documentación
contents: En esta página
overview: Introducción
breadcrumbs: Estás aquí
neighbours: Más páginas
previous: Anterior
next: Siguiente
edit: Editar esta página
language: Idioma
darkTheme: Tema oscuro
copy:
  label: Copiar
  copied: Copiado
alerts:
  Note: Nota
  Tip: Consejo
  Important: Importante
  Warning: Aviso
  Caution: Cuidado
