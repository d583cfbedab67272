export function OpeningHoursPage() {
  return (
    <main>
      <h1>Opening hours</h1>
      <p>{'Mon & Wed, from <9:00> to {sunset}.'}</p>
    </main>
  );
}
