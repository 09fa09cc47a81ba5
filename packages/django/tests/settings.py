SECRET_KEY = "only-for-tests"
ROOT_URLCONF = "tests.urls"
LOGIN_URL = "/login"
DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": ":memory:"}}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "porchlight_django",
]
MIDDLEWARE = [
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "porchlight_django.middleware.PorchlightMiddleware",
]
PORCHLIGHT = {"URL": None}
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "OPTIONS": {
            "loaders": [
                (
                    "django.template.loaders.locmem.Loader",
                    {
                        "registration/password_reset_subject.txt": "Reset",
                        "registration/password_reset_email.html": "/accounts/reset/{{ uid }}/{{ token }}/",
                        "registration/password_reset_form.html": "",
                        "registration/password_change_form.html": "",
                    },
                )
            ]
        },
    }
]
