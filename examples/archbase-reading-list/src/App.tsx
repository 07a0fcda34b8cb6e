export default function App() {
  return <h1>Reading List</h1>;
}
