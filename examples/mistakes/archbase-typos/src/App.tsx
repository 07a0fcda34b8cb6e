export default function App() {
  return <h1>Dice</h1>;
}
