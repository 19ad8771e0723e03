eyebrow: Made to be kept
title: Warm light, for a very long time
lead: Three lamps of steel, glass and clay. No app, no glue, and no part that you cannot replace yourself.
action: See the lamps
why: Why they last
features:
  - title: Hours of light
    text: That is over thirty years of evenings, with no flicker at any brightness.
  - title: To change any part
    text: One screwdriver opens everything, and we keep every spare in stock.
  - title: Recycled material
    text: The steel and the glass have had a life already, and can have another.
