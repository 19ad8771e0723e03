# The bookshelf page has a section for each shelf, in the order in which they first appear here.
- title: Cape Cod
  author: Henry David Thoreau
  year: 1865
  shelf: Reading now
  colour: "#1f5f6b"
  note: Long walks on a long beach, in all weathers.
- title: The Country of the Pointed Firs
  author: Sarah Orne Jewett
  year: 1896
  shelf: Reading now
  colour: "#35573d"
  note: A summer in a Maine harbour town, where little happens and all of it matters.
- title: The Voyage of the Beagle
  author: Charles Darwin
  year: 1839
  shelf: Finished
  colour: "#8a4424"
  note: Five years of looking closely at everything.
- title: Sailing Alone Around the World
  author: Joshua Slocum
  year: 1900
  shelf: Finished
  colour: "#2b3f6b"
  note: He rebuilds an old oyster boat, and then sees how far it will go.
- title: The Land of Little Rain
  author: Mary Austin
  year: 1903
  shelf: Finished
  colour: "#7d5a14"
  note: Short sketches of the desert, for when the sea is too much.
- title: To the Lighthouse
  author: Virginia Woolf
  year: 1927
  shelf: Finished
  colour: "#66395c"
  note: A boat trip is put off for ten years.
