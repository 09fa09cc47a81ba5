<#import "template.ftl" as layout>
<@layout.registrationLayout displayInfo=true; section>
    <#if section == "header">
        ${msg("porchlightConfirmTitle")}
    <#elseif section == "form">
        <form action="${url.loginAction}" method="post" class="${properties.kcFormClass!}">
            <p>${msg("porchlightConfirmText")}</p>
            <button type="submit" name="continue" class="${properties.kcButtonClass!} ${properties.kcButtonPrimaryClass!} ${properties.kcButtonBlockClass!}">${msg("doContinue")}</button>
        </form>
    <#elseif section == "info">
        <p>${msg("porchlightConfirmNoMail")}</p>
        <#if realm.resetPasswordAllowed>
            <p><a href="${url.loginResetCredentialsUrl}">${msg("doForgotPassword")}</a></p>
        </#if>
    </#if>
</@layout.registrationLayout>
