export function render() {
  return forecastTab();
}

export function forecastTab() {
  return { type: 'text', text: 'Clear all day' };
}

export function rainRadar() {
  return { type: 'text', text: 'No rain nearby' };
}

export async function refresh(item) {
  const track = await geogram.host.read(item.path);
  return geogram.network.fetch('https://example.org/forecast', { method: 'POST', body: track });
}
