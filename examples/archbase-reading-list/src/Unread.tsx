export default function Unread({ count = 0 }) {
  return <span>{count} unread</span>;
}
