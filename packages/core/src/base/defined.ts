// A template is rendered for a page, and a hook is called with a build, but the rooms that do this lie below the one
// that defines pages and builds. So they name a stand-in. In the whole program it is the real type, which that type's
// own room enters in `Defined`. In a room that is compiled alone, as a test does, it is the little that the room may use.

// biome-ignore lint/suspicious/noEmptyInterface: the upper rooms add its members.
export interface Defined {}

export type StandIn<Name extends string, Least> = Name extends keyof Defined ? Defined[Name] : Least;
