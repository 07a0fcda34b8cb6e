export function render() {
  return { type: 'Column', children: [{ type: 'Text', text: 'No birds yet' }] };
}
