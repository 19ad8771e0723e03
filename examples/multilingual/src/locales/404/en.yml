title: Nothing here
lead: This page has moved, or never was.
action: Go to the home page
