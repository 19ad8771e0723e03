skip: Skip to content
menu: Menu
sidebar: Documentation
contents: On this page
overview: Overview
breadcrumbs: You are here
neighbours: More pages
previous: Previous
next: Next
edit: Edit this page
language: Language
darkTheme: Dark theme
copy:
  label: Copy
  copied: Copied
alerts:
  Note: Note
  Tip: Tip
  Important: Important
  Warning: Warning
  Caution: Caution
