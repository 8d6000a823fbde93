const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The document of every page. `route` tells the site's script which page to show. */
function shell(title, route) {
  const assets = route.feature ? `/assets/features/${route.feature}` : '/assets/site';
  return `<!doctype html>
<html lang="en" ng-csp>
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escape(title)} · Joinery</title>
    <link rel="icon" href="/logo.svg" />
    <link rel="stylesheet" href="${escape(assets)}.css" />
    <script src="/angular.js"></script>
    <script src="${escape(assets)}.js"></script>
  </head>
  <body data-route="${escape(JSON.stringify(route))}"></body>
</html>
`;
}

module.exports = { shell };
