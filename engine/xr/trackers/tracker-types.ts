// `XRServer`'s tracker types, for the trackers that the server itself imports.
export const TRACKER_HEAD = 1;
export const TRACKER_CONTROLLER = 2;
export const TRACKER_HAND = 16;
export const TRACKER_UNKNOWN = 128;
