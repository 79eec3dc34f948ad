/** Tells the test what the page found. */
export function report(findings) {
  var request = new XMLHttpRequest();
  request.open('POST', 'report');
  request.send(JSON.stringify(findings));
}
