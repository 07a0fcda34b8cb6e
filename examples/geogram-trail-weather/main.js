export function render() {
  return forecastTab();
}

export function forecastTab() {
  return { type: 'Column', children: [{ type: 'Text', text: 'Clear all day' }] };
}

export function rainRadar() {
  return { type: 'Column', children: [{ type: 'Text', text: 'No rain nearby' }] };
}

export async function refresh(item) {
  const track = await geogram.host.read('tracker', item.path);
  return geogram.network.fetch('https://example.org/forecast', { method: 'POST', body: track });
}
