// A background of one colour, for when that has to pass through fog or a tone mapper.
fn sky() {
  COLOR = surroundings.background;
}
