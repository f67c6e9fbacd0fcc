@import com.powsybl.faultlocation.EventStatus
@param Page page
@param Asset style
@param Asset script
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src $unsafe{style.source()}; script-src $unsafe{script.source()}; img-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Fault location report: ${page.networkName()}</title>
<style>$unsafe{style.text()}</style>
</head>
<body>
<header>
<h1>Fault location report</h1>
<p class="note">Network ${page.networkName()}${page.period().map(period -> ", " + period).orElse("")}</p>
<ul class="counts">
!{long located = page.incidents().locatedCount();}
@if(page.incidents().count() > 0)
    <li class="located"><a href="#incidents"><b>${Words.number(located)}</b> ${located == 1 ? "Fault" : "Faults"} located</a></li>
@endif
@if(page.incidents().count() > located)
    <li class="undetermined"><a href="#incidents"><b>${Words.number(page.incidents().count() - located)}</b> Not located</a></li>
@endif
@if(page.counts().containsKey(EventStatus.FAILED))
    <li class="failed"><a href="#events"><b>${Words.number(page.counts().get(EventStatus.FAILED))}</b> Failed</a></li>
@endif
<li><a href="#events"><b>${Words.number(page.eventCount())}</b> ${page.eventCount() == 1 ? "Event" : "Events"}</a></li>
@if(page.eventCount() > 0)
    <li class="${page.warnedCount() > 0 ? "attention" : null}"><a href="#events"><b>${Words.number(page.warnedCount())}</b> With warnings</a></li>
@endif
<li class="${page.doubtCount() > 0 ? "attention" : null}"><a href="#doubts"><b>${Words.number(page.doubtCount())}</b> ${page.doubtCount() == 1 ? "Line model" : "Line models"} in doubt</a></li>
<li class="${page.skippedCount() > 0 ? "attention" : null}"><a href="#skipped"><b>${Words.number(page.skippedCount())}</b> Skipped</a></li>
</ul>
</header>
<main>
<div id="overview">
@template.overview(page)
</div>
@if(page.eventCount() > 0)
    <section id="details">
    <h2>Each event</h2>
    @for(EventSection section : page.sections())
        @template.event(section, page.eventCount() < 2)
    @endfor
    </section>
@endif
</main>
<footer class="note">Made by powsybl-fault-location. Times are by the recorders' own clocks. Values are primary, and currents flow into the line.</footer>
<script>$unsafe{script.text()}</script>
</body>
</html>
