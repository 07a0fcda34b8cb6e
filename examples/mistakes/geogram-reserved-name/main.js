export function render() {
  return { type: 'text', text: 'No messages' };
}
