export function AboutPage() {
  return (
    <main>
      <h1>About us</h1>
      <p>We lend tools to our neighbours.</p>
    </main>
  );
}
