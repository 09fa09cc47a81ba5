import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { snippets } from '../../support/snippets.js';
import { until } from '../../support/until.js';
import { run, start } from './shell.js';
import { VENV } from './tools.js';

export const PASSWORD = 'the old password';

const URLS = `
from django.contrib import admin
from django.contrib.auth.decorators import login_required
from django.urls import include, path

def second_check(request):
    after_second_check(request)
    return HttpResponse()

urlpatterns = [
    path("admin/", admin.site.urls),
    path("accounts/login/", LoginView.as_view(template_name="admin/login.html")),
    path("accounts/password_change/", PasswordChangeView.as_view()),
    path("accounts/reset/<uidb64>/<token>/", PasswordResetConfirmView.as_view()),
    path("accounts/profile/", login_required(lambda request: HttpResponse(f"Hello {request.user}"))),
    path("accounts/", include("django.contrib.auth.urls")),
    path("second-check/", second_check),
]
`;

/** What `django-admin startproject` makes, plus every snippet of the manual. A user's id is its place in `users`, from 1. */
export async function createDjangoProject(users: string[], smtpPort: number, given: Record<string, string>) {
  const [install, settings, asgi, ...views] = snippets('docs/django.md').map(({ code }) => code);
  const folder = mkdtempSync(join(tmpdir(), 'porchlight-django-'));
  const env = { ...given, PATH: join(VENV, 'bin') + delimiter + process.env.PATH };

  await run(install, env);
  await run('django-admin startproject shop .', env, folder);
  appendFileSync(
    join(folder, 'shop/settings.py'),
    `${settings}
EMAIL_HOST, EMAIL_PORT = "127.0.0.1", ${smtpPort}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
PORCHLIGHT["TIMEOUT_SECONDS"] = 10  # The machine may be busy.
`,
  );
  appendFileSync(join(folder, 'shop/asgi.py'), asgi);
  writeFileSync(join(folder, 'shop/urls.py'), views.join('\n') + URLS);
  const addUsers = `for name in ${JSON.stringify(users)}: User.objects.create_user(name, name + "@example.com", "${PASSWORD}")`;
  const manage = ['check --fail-level WARNING', 'migrate', `shell -c '${addUsers}'`];
  await run(manage.map((command) => `python manage.py ${command}`).join('\n'), env, folder);

  return {
    async serve(command: string) {
      const server = start(`exec ${command}`, env, folder);
      const url = await until(() => /http:\/\/127\.0\.0\.1:\d+/.exec(server.output())?.[0]);
      return { ...server, url };
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
