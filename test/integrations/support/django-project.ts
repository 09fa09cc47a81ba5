import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { snippets } from '../../support/snippets.js';
import { until } from '../../support/until.js';
import { run, start } from './shell.js';
import { VENV } from './tools.js';

export const PASSWORD = 'the old password';

// Apart from the manual's two views, nothing here knows of Porchlight but the second check.
const URLS = `
from django.contrib import admin
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.views import LoginView
from django.urls import include, path

def second_check(request):
    porchlight.verified(request)
    return HttpResponse()

def sign_up(request):
    form = UserCreationForm(request.POST)
    form.instance.email = request.POST["username"]
    auth.login(request, form.save())
    return HttpResponse()

def me(request):
    return HttpResponse(request.user.email) if request.user.is_authenticated else HttpResponse(status=401)

urlpatterns = [
    path("admin/", admin.site.urls),
    path("accounts/login/", LoginView.as_view(template_name="admin/login.html")),
    path("accounts/profile/", login_required(lambda request: HttpResponse(f"Hello {request.user}"))),
    path("accounts/", include("django.contrib.auth.urls")),
    path("api/login/", api_login),
    path("second-check/", second_check),
    path("signup", sign_up),
    path("me", me),
    path("payment", payout),
]
`;

/** The last reset link that the project mailed to this address. Its mail goes to its output. */
export const resetLinkIn = (output: string, email: string) =>
  /http:\S+\/reset\/\S+/.exec(output.split(`To: ${email}`).slice(1).at(-1) ?? '')?.[0];

/** What `django-admin startproject` makes, plus every snippet of the manual. A user's id is its place in `users`, from 1. */
export async function createDjangoProject(users: string[], given: Record<string, string>) {
  const [install, settings, asgi, ...views] = snippets('docs/django.md').map(({ code }) => code);
  const folder = mkdtempSync(join(tmpdir(), 'porchlight-django-'));
  const env = { ...given, PYTHONUNBUFFERED: '1', PATH: join(VENV, 'bin') + delimiter + process.env.PATH };

  await run(install, env);
  await run('django-admin startproject shop .', env, folder);
  appendFileSync(
    join(folder, 'shop/settings.py'),
    `${settings}
EMAIL_BACKEND = "django.core.mail.backends.console.EmailBackend"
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
    async serve(command: string, more: Record<string, string> = {}) {
      const server = start(`exec ${command}`, { ...env, ...more }, folder);
      const url = await until(() => /http:\/\/127\.0\.0\.1:\d+/.exec(server.output())?.[0]);
      return { ...server, url };
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
