export async function init() {
  return geogram.storage.read('sightings.json');
}
