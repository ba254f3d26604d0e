// Tells the LMS that dynamic registration is over, once the admin has read what to do next.
document.querySelector('button')!.addEventListener('click', () => {
  ((opener as Window | null) ?? parent).postMessage({ subject: 'org.imsglobal.lti.close' }, '*');
});
