export const CONNECT_DEFERRED = 1;
export const CONNECT_PERSIST = 2;
export const CONNECT_ONE_SHOT = 4;
export const CONNECT_REFERENCE_COUNTED = 8;
export const CONNECT_APPEND_SOURCE_OBJECT = 16;
