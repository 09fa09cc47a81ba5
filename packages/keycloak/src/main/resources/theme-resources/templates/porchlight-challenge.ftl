<#import "template.ftl" as layout>
<@layout.registrationLayout; section>
    <#if section == "header">
        ${msg("porchlightChallengeTitle")}
    <#elseif section == "form">
        <form action="${url.loginAction}" method="post">
            <p data-porchlight-working role="status">${msg("porchlightChallengeWorking")}</p>
            <p data-porchlight-failed role="alert" hidden>${msg("porchlightChallengeFailed")}</p>
            <noscript><p>${msg("porchlightChallengeNoScript")}</p></noscript>
            <#list porchlightFields as field>
                <input type="hidden" name="${field[0]}" value="${field[1]}">
            </#list>
            ${porchlightChallenge?no_esc}
        </form>
    </#if>
</@layout.registrationLayout>
