export function render() {
  return { type: 'text', text: 'No birds yet' };
}
