/** Every route of the running app, as `GET /tickets/:id`. */
export function routesOf(app) {
  const walk = (stack) =>
    stack.flatMap(({ route, handle }) => {
      if (route)
        return Object.keys(route.methods).map((method) => `${method.toUpperCase()} ${route.path}`);
      return handle.stack ? walk(handle.stack) : [];
    });
  return [...new Set(walk(app.handler.router.stack))];
}
