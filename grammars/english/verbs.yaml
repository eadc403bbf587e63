# English verbs, model-written. paradigms.yaml says what the classes mean; the commonest comes first.
# The number says how often the word occurs in a million.
# It is three parts a model's estimate and one part the rate in GUM (A. Zeldes and its annotators).

lemmas:
  verb: |
    abandon 35: np np_pp:to en_adj=-
    abate 1: alone
    abbreviate 1: np np_pp:to,as
    abduct 2: np np_pp:from
    abhor 1: np ing past=abhorred ing=abhorring
    abide 2: pp:by np_only
    abolish 4: np
    abort 2: np alone
    abound 2: alone pp:in,with
    abridge 1: np
    abscond 1: alone pp:with
    absent 1: reflexive
    absolve 1: np np_pp:of,from
    absorb 9: np np_pp:into
    abstain 4: alone pp:from
    abuse 6: np
    abut 1: np pp:on past=abutted ing=abutting
    accelerate 8: alone np
    accentuate 1: np
    accept 100: np that np_pp:as,from,into
    access 16: np
    acclaim 4: np np_pp:as
    accommodate 16: np
    accompany 22: np np_pp:to,into
    accomplish 20: np en_adj=-
    accord 12: pp:with np_np np_pp:to
    accost 1: np
    account 36: pp:for
    accrue 1: alone pp:to np
    accumulate 9: np alone there
    accuse 22: np_pp:of np
    accustom 8: np_pp:to
    ache 3: alone pp:for
    achieve 84: np
    acknowledge 46: np that np_pp:as to_that ing np_raising
    acquaint 2: np_pp:with
    acquiesce 1: alone pp:to,in
    acquire 25: np np_pp:from
    acquit 2: np np_pp:of past=acquitted ing=acquitting
    act 59: alone pp:as,like,on,for ap as_if np_prt:out prt:up,out np ing_adj=-
    activate 8: np
    adapt 21: pp:to np alone np_pp:to,from,into
    add 160: np np_pp:to,into that_only quote pp:to np_prt:up,in,on,together prt:up prt_pp:to
    address 43: np np_pp:to,as
    adhere 2: pp:to
    adjoin 1: np
    adjourn 1: alone np pp:to
    adjust 15: np pp:to alone np_pp:to
    administer 9: np np_pp:to
    admire 14: np np_pp:as ing en_adj=-
    admit 59: that np pp:to ing to_that np_pp:to,into quote wh np_raising past=admitted ing=admitting
    admonish 1: np np_control
    adopt 52: np np_pp:as
    adore 4: np ing
    adorn 11: np
    advance 18: alone np pp:to,on,into np_pp:to np_np en_adj=-
    advertise 9: np alone pp:for np_pp:as,to that_only
    advise 22: np_control np np_pp:about,of np_that np_wh subjunctive pp:against,on ing quote
    advocate 8: np pp:for ing subjunctive
    aerate 6: np
    affect 72: np
    affirm 2: np that_only
    affix 1: np_pp:to
    afflict 2: np
    afford 30: np_only control np_for
    age 6: alone np en_adj=-
    aggravate 2: np it_np
    agitate 1: np pp:for en_adj=-
    agonise 1: pp:over,about alone
    agonize 1: pp:over,about alone
    agree 140: alone pp:with,to,on,about that control pp_pp:with subjunctive quote wh for_to it_passive ing=agreeing
    aid 9: np pp:in
    ail 1: np_only alone
    aim 59: pp:at,for control np_pp:at np alone impersonal
    air 6: np alone np_prt:out
    alarm 2: np it_np en_adj=-
    alert 4: np np_pp:to,about,of np_that
    alienate 2: np np_pp:from
    alight 1: alone pp:on,from
    align 6: np alone pp:with
    allege 19: that pass_raising np en_adj=-
    alleviate 2: np
    allocate 12: np np_pp:to np_np
    allot 1: np_pp:to np_np np past=allotted ing=allotting
    allow 260: np_raising np pp:for np_np np_pp:into np_prt:in,out,back,through np_place
    allude 5: pp:to
    ally 1: np_pp:with,to pp:with
    alter 19: np alone np_pp:into,to
    alternate 2: alone pp:with np
    amalgamate 1: np alone np_pp:into pp:with
    amass 4: np
    amaze 8: np it_np en_adj=-
    amble 1: motion
    ambush 1: np
    amend 14: np
    amount 13: pp:to
    amplify 2: np
    amputate 1: np
    amuse 5: np it_np en_adj=-
    analyse 16: np np_pp:as,into wh
    analyze 30: np np_pp:as,into wh
    anchor 2: np alone np_pp:to
    anger 3: np it_np
    animate 1: np en_adj=-
    annex 1: np np_pp:to
    annihilate 1: np
    annotate 6: np
    announce 65: np that to_that np_pp:to quote wh
    annoy 7: np it_np en_adj=-
    annul 1: np past=annulled ing=annulling
    anoint 1: np np_pp:as sc_np
    answer 74: np alone quote that_only pp:to,for prt:back
    antagonise 1: np
    antagonize 1: np
    anticipate 22: np that ing wh sc_ing
    apologise 3: alone pp:to,for,about pp_pp:to quote
    apologize 9: alone pp:to,for,about pp_pp:to quote
    appal 1: np it_np past=appalled ing=appalling en_adj=-
    appall 1: np it_np en_adj=-
    appeal 20: pp:to,for,against alone pp_pp:to pp_control:to ing_adj=-
    appear 230: raising alone ap it_that there pp:to,as as_if counted
    appease 4: np
    append 1: np_pp:to np
    applaud 3: alone np
    apply 150: pp:to,for np_pp:to np alone control pp_pp:to
    appoint 25: np sc_np np_pp:to,as np_control
    appraise 1: np np_pp:as
    appreciate 33: np that_only ing wh sc_ing en_adj=-
    apprehend 1: np
    apprise 1: np_pp:of
    approach 39: np alone np_pp:about,as
    appropriate 1: np
    approve 22: np pp:of alone
    approximate 4: np pp:to
    arch 1: np alone
    archive 1: np
    argue 82: that alone pp:with,about,for,against,over pp_pp:with np quote to_that
    arise 36: alone pp:from there irregular past=arose en=arisen
    arm 4: np en_adj=-
    arouse 3: np
    arraign 1: np
    arrange 45: np control for_to pp:for that_only np_pp:into subjunctive pp_control:with it_passive
    arrest 46: np
    arrive 110: alone pp:at,in there prt:back
    articulate 2: np
    ascend 2: np alone pp:to,into
    ascertain 5: np wh that_only
    ascribe 2: np_pp:to
    ask 460: np wh np_wh np_control pp:for,about,after quote np_np np_pp:for,about,of,to alone control subjunctive for_to np_prt:out,in,over,back prt:around
    asphyxiate 1: np alone
    aspire 2: control pp:to
    assail 1: np
    assassinate 2: np
    assault 3: np
    assemble 23: np alone np_pp:into,from
    assent 1: pp:to alone
    assert 35: that np quote to_that np_raising
    assess 56: np wh np_pp:as
    assign 27: np_pp:to np_np np np_control
    assimilate 2: np alone pp:to,into np_pp:to,into
    assist 31: np pp:in,with alone
    associate 43: np_pp:with pp:with
    assuage 1: np
    assume 75: that np np_raising so
    assure 20: np_that np_pp:of np
    astonish 2: np it_np en_adj=-
    astound 1: np it_np en_adj=-
    atone 1: pp:for
    attach 32: np_pp:to np pp:to en_adj=-
    attack 63: np alone
    attain 5: np
    attempt 53: control np impersonal
    attend 93: np alone pp:to
    attest 2: pp:to that_only np
    attract 58: np np_pp:to en_adj=-
    attribute 19: np_pp:to
    auction 1: np np_prt:off
    audit 1: np
    audition 4: alone pp:for np
    augment 5: np
    authenticate 1: np
    author 1: np
    authorise 2: np np_control
    authorize 5: np np_control
    autograph 1: np
    automate 2: np
    avenge 1: np
    average 2: np_only np_prt:out
    avert 2: np np_pp:from
    avoid 100: np ing avoid
    await 14: np
    awake 2: alone pp:to np past=awoke en=awoken
    awaken 2: np alone pp:to ing_adj=- action=-
    award 31: np_np np_pp:to np
    awe 1: np
    babble 1: alone quote pp:at,to,about np that_only np_pp:to to_that prt:on
    babysit 1: alone np pp:for past=babysat ing=babysitting
    back 28: np prt:up,off,away,down,out np_prt:up motion np_moved prt_pp:of,from
    backfire 1: alone
    badger 1: np np_control np_pp:into,about
    baffle 2: np it_np
    bag 1: np
    bail 2: np_prt:out prt:out prt_pp:of
    bait 1: np
    bake 9: np alone np_for np_pp:into
    balance 16: np alone prt:out en_adj=-
    balk 1: pp:at alone
    ban 20: np np_pp:from
    band 1: prt:together
    bandage 1: np np_prt:up
    bang 4: np pp:on,into,against,at alone np_pp:into sc_ap result
    banish 5: np np_pp:from,to
    bank 2: pp:on,with np
    bankrupt 1: np
    baptise 1: np sc_np sc_name
    baptize 5: np sc_np sc_name
    bar 4: np np_pp:from
    barbecue 1: np alone
    bare 1: np np_pp:to
    bargain 2: alone pp:with,for,over,on pp_pp:with
    barge 1: pp:into,through prt:in
    bark 4: alone pp:at quote np_prt:out
    barricade 1: np
    barter 1: alone np pp:with,for
    base 200: np_pp:on,in
    bash 2: np np_prt:in,up np_pp:into pp:into
    bask 1: pp:in
    baste 1: np
    bat 12: alone np np_prt:away
    bathe 3: alone np
    batter 2: np np_prt:down en_adj=-
    battle 10: np pp:with,for,against,over alone
    bawl 1: alone quote pp:at,to,about np that_only np_pp:to to_that np_prt:out
    beam 2: alone pp:at np_moved
    bear 140: np control ing pp:on,with np_prt:out prt:down for_to irregular past=bore en=born,borne
    beat 48: np alone np_prt:up,down,back,off np_pp:to,into pp:on,against,at sc_ap prt:down irregular past=beat en=beaten ing_adj=- action=-
    beautify 1: np
    beckon 1: alone pp:to np np_control pp_control:to
    become 480: np_only ap pp:of,like role irregular past=became en=become
    befall 1: np_only past=befell en=befallen
    befriend 1: np
    beg 10: np_control pp:for np_pp:for alone np control quote subjunctive for_to
    beget 1: np past=begot en=begotten ing=begetting
    begin 330: raising alone np ing_raising pp:with,by,as,on quote there irregular past=began en=begun ing=beginning ing_adj=- action=-
    begrudge 1: np_np np ing
    beguile 1: np
    behave 12: alone pp:like,as as_if reflexive
    behead 1: np
    behold 1: np past=beheld
    belch 1: alone np np_prt:out
    belie 1: np
    believe 270: that np pp:in np_raising so alone np_pp:about,of sc_ap it_object stative
    belittle 1: np
    bellow 1: alone quote pp:at,to,about np that_only np_pp:to to_that
    belong 50: place prt:together bound_pp:to free_pp:in,with stative
    bemoan 1: np
    bend 12: alone np prt:down,over,forward,back np_pp:into np_prt:back,down np_then:over pp:over,to irregular past=bent en_adj=-
    benefit 30: pp:from np alone
    bequeath 1: np_pp:to np_np
    berate 1: np
    beseech 1: np_control np
    besiege 1: np
    bestir 1: reflexive
    bestow 1: np_pp:on
    bet 19: that pp:on,against np_that np_np_that np_np np alone irregular past=bet
    betray 5: np np_pp:to
    beware 2: pp:of np_only alone
    bewilder 1: np it_np en_adj=-
    bewitch 1: np
    bias 1: np en_adj=-
    bicker 1: alone pp:with,about,over pp_pp:with
    bicycle 1: motion
    bid 3: pp:for,on np np_np alone np_pp:to past=bid,bade en=bid,bidden
    bike 1: motion
    bill 2: np np_pp:as np_np
    billow 1: alone prt:out
    bind 10: np np_pp:to np_prt:together,up pp:to irregular past=bound
    bite 15: np alone pp:into,at np_prt:off irregular past=bit en=bitten
    blab 1: alone pp:to,about np
    blacken 1: np alone
    blackmail 1: np np_pp:into
    blame 31: np np_pp:for,on
    blanch 1: alone np
    blanket 1: np
    blare 1: alone np prt:out
    blast 2: np alone prt:off np_prt:away,apart,out sc_ap
    blaze 1: alone np
    bleach 1: np sc_ap
    bleat 1: alone quote
    bleed 6: alone pp:to np irregular past=bled
    blend 4: np np_pp:into pp:with,into alone prt:in,together np_prt:together np_then:in
    bless 9: np action=- en_adj=-
    blind 2: np np_pp:to
    blindfold 1: np
    blink 5: alone np pp:at np_prt:back,away
    blister 1: alone np
    block 15: np np_pp:from np_prt:out,off,up
    blog 4: alone pp:about
    bloom 6: alone
    blossom 2: alone pp:into
    blot 1: np np_prt:out
    blow 36: motion alone np np_prt:up,out,off,away,down,over prt:up,over,out np_motion result sc_ap pp:on irregular past=blew en=blown
    bludgeon 1: np np_pp:to,into
    bluff 1: alone np
    blunder 1: alone pp:into
    blur 2: np alone
    blurt 1: np_prt:out quote prt_that
    blush 2: alone
    board 18: np alone np_prt:up
    boast 10: pp:about,of,to that np_only alone to_that pp_pp:to quote
    bob 1: motion np
    boil 10: np alone prt:over,away prt_pp:to np_for np_prt:down sc_ap
    bolster 2: np
    bolt 2: motion np np_pp:to sc_ap np_prt:down
    bomb 4: np alone
    bombard 4: np
    bond 2: alone pp:with,to np_pp:to
    boo 1: alone np
    book 23: np np_for alone np_pp:into
    boom 2: alone quote prt:out
    boost 9: np
    boot 1: np np_prt:up,out prt:up
    border 5: np pp:on
    bore 4: np it_np np_pp:to pp:into,through en_adj=-
    borrow 17: np np_pp:from alone pp:from
    boss 1: np_prt:around
    botch 1: np np_prt:up
    bother 36: np it_np control alone pp:with,about ing np_pp:about
    bottle 1: np np_prt:up
    bounce 5: motion np_moved
    bound 8: motion np
    bow 8: alone pp:to np prt:down,out
    bowl 1: alone np np_then:over
    box 1: np alone np_prt:up np_then:in
    boycott 1: np
    brace 2: np pp:for
    bracket 1: np
    brag 2: pp:about,to,of alone that to_that pp_pp:to quote
    braid 1: np
    brainwash 1: np np_pp:into
    braise 1: np
    brake 1: alone
    branch 2: alone prt:out,off pp:into
    brand 2: np sc_np np_pp:as
    brandish 1: np
    brave 1: np
    bray 1: alone
    breach 2: np
    break 170: np alone prt:down,up,out,in,off,away,through,apart np_prt:up,down,off,in,apart pp:into,with,through np_pp:into,to result sc_ap prt_pp:with,of,from,into irregular past=broke en=broken en_adj=-
    breakfast 1: alone
    breathe 20: alone np prt:in,out np_prt:out np_then:in np_pp:into
    breed 4: np alone irregular past=bred
    brew 2: np alone np_for
    bribe 2: np np_control np_pp:into
    bridge 2: np
    brief 2: np np_pp:about action=-
    brighten 2: np alone np_prt:up prt:up
    bring 330: np_motion np_pp:to,into,from np_np np_prt:up,back,in,out,down,together,on,along,over np_control impersonal irregular past=brought
    bristle 1: alone pp:with,at
    broadcast 20: np np_pp:to alone that_only irregular past=broadcast
    broaden 6: np alone
    broil 1: np alone
    brood 1: alone pp:over,about,on
    brown 1: np alone
    browse 6: alone np pp:through
    bruise 2: np alone en_adj=-
    brush 8: np np_prt:off,away,aside,back pp:against np_pp:from,into sc_ap prt_pp:on
    bubble 2: alone prt:up,over
    buckle 1: np alone prt:up,down np_prt:up
    budge 1: alone np
    budget 1: alone pp:for np
    buffalo 1: np s=buffaloes
    bug 2: np it_np np_pp:about
    build 220: np np_for np_pp:into,from,of np_prt:up prt:up pp:on alone impersonal irregular past=built ing_adj=- action=-
    bulge 1: alone pp:with prt:out
    bully 2: np np_pp:into
    bump 3: pp:into,against np np_pp:into np_prt:off,up
    bundle 1: np np_prt:up,together np_pp:into prt:up
    bungle 1: np
    burden 1: np np_pp:with
    burglarise 1: np
    burglarize 1: np
    burgle 1: np
    burn 37: np alone np_prt:down,up,off,out prt:down,out,up np_pp:into pp:to,through sc_ap past=burned,burnt en_adj=-
    burp 1: alone np
    burrow 4: alone pp:into,through
    burst 9: alone pp:into,through np prt:out,in result prt_ing irregular past=burst
    bury 25: np np_place
    bust 9: np np_prt:up prt:out
    bustle 4: motion pp:with
    butcher 1: np
    butt 1: np prt:in,out
    butter 1: np np_prt:up
    button 1: np np_prt:up
    buy 190: np np_np np_pp:from np_prt:up,back,out pp:into purposeful irregular past=bought
    buzz 2: alone np prt:around,off
    bypass 2: np
    cable 1: np np_np np_pp:to np_that
    cackle 1: alone quote
    cage 1: np
    cajole 1: np np_pp:into np_control
    calculate 12: np that wh
    calibrate 4: np
    call 630: np sc_np alone pp:for,on,to,about np_prt:up,back,off,out,in,over sc_ap quote prt:back,out,in,up np_np np_pp:to,into,about pp_control:on for_to purposeful sc_name
    calm 6: np prt:down np_prt:down
    camouflage 1: np
    camp 6: alone prt:out
    campaign 6: pp:for,against alone control for_to
    can 1: np_not_base past=canned ing=canning
    cancel 9: np alone np_prt:out prt:out past=canceled,cancelled ing=canceling,cancelling
    canoe 1: motion ing=canoeing
    canter 1: motion
    cap 5: np np_prt:off
    capitalise 1: pp:on np
    capitalize 5: pp:on np
    capitulate 1: alone pp:to
    capsize 1: alone np
    captivate 1: np
    capture 29: np
    care 70: pp:about,for alone wh that control ing_adj=-
    caress 1: np
    carpet 1: np action=-
    carry 140: np_motion np_prt:out,on,off,away,over prt:on prt_ing prt_pp:with
    cart 1: np_motion
    carve 14: np np_pp:into,from np_prt:out,up np_for alone ing_adj=- action=-
    cascade 1: motion
    cash 2: np np_prt:in prt_pp:on
    cast 22: np np_pp:as,into np_prt:off,aside,out irregular past=cast
    castigate 1: np
    catalog 1: np past=cataloged ing=cataloging
    catalogue 1: np
    catapult 1: np_motion
    catch 110: np sc_ing prt:up,on prt_pp:with,on,to np_for np_pp:from irregular past=caught
    categorise 1: np np_pp:as,into
    categorize 2: np np_pp:as,into
    cater 2: pp:to,for np
    cause 160: np np_raising np_np np_pp:to impersonal
    caution 2: np that_only np_control np_pp:about pp:against np_that quote
    cave 1: prt:in prt_pp:to
    cease 9: raising alone np ing_raising
    cede 1: np np_pp:to
    celebrate 32: np alone np_pp:as en_adj=-
    cement 1: np np_pp:to
    censor 1: np
    censure 1: np
    center 11: pp:on np
    centralise 1: np
    centralize 1: np
    centre 2: pp:on np
    certify 2: np that_only np_pp:as sc_ap
    chain 2: np_pp:to np_prt:up,together np
    chair 2: np
    challenge 23: np np_control np_pp:to
    champion 1: np
    change 200: np alone pp:into,to,from np_pp:into,to,from pp_pp:from wh np_prt:back prt:back
    channel 2: np np_pp:into,to past=channeled,channelled ing=channeling,channelling
    chant 2: np alone quote
    char 1: np alone
    characterise 4: np np_pp:as
    characterize 21: np np_pp:as
    charge 33: np np_pp:with,for,to np_np motion pp:at,for
    charm 2: np np_pp:into
    chart 1: np
    charter 6: np
    chase 14: np_motion pp:after np_prt:away,off,down
    chastise 1: np
    chat 5: alone pp:with,to,about pp_pp:with,to
    chatter 1: alone pp:about,to prt:away,on
    cheapen 1: np
    cheat 9: alone pp:on,at np np_pp:of
    check 88: np alone wh that pp:on,for,with,into np_prt:out,in,off,over prt:in,out prt_pp:on,of
    cheer 9: alone np np_prt:up np_then:on prt:up pp:for
    cherish 2: np
    chew 5: np alone pp:on,through,at np_prt:up,out,off np_then:over
    chide 1: np quote
    chill 6: np alone prt:out
    chime 1: alone prt:in
    chip 2: np alone prt:in,away np_prt:off,away pp:at prt_pp:at
    chirp 1: alone quote
    chisel 1: np np_pp:into past=chiseled,chiselled ing=chiseling,chiselling
    choke 4: alone np pp:on,to np_pp:to np_prt:back,off prt:up
    choose 160: np control alone wh np_pp:as,from np_control pp:from impersonal irregular past=chose en=chosen
    chop 5: np np_prt:up,down,off np_pp:into pp:at
    chortle 1: alone quote
    christen 1: np sc_np sc_name
    chronicle 1: np
    chuck 1: np_motion np_np
    chuckle 2: alone pp:at,about,over,to quote
    churn 1: np alone np_prt:out,up
    circle 7: np alone prt:around,back
    circulate 3: alone np np_pp:to
    circumvent 1: np
    cite 43: np np_pp:as
    civilise 1: np en_adj=-
    civilize 1: np en_adj=-
    claim 130: that np control to_that quote pass_raising so impersonal
    clamber 1: motion
    clamor 1: pp:for control
    clamour 1: pp:for control
    clamp 1: np np_pp:to,into prt_pp:on sc_ap
    clang 1: alone np result
    clap 3: alone np
    clarify 12: np wh that_only
    clash 2: alone pp:with,over pp_pp:with
    clasp 1: np np_pp:to np_prt:together
    class 1: np_pp:as,with
    classify 6: np np_pp:as,into
    clatter 1: motion
    claw 1: np pp:at
    clean 26: np np_prt:up,out,off alone prt:up np_pp:of,from
    cleanse 1: np np_pp:of,from
    clear 26: np np_prt:up,out,away,off alone np_pp:of,from prt:up,out,off ing_adj=- action=-
    clench 2: np alone
    click 11: pp:on np alone result
    climb 33: np motion
    clinch 4: np
    cling 5: pp:to,into prt:on,together irregular past=clung
    clink 1: np alone
    clip 2: np np_pp:to,into np_prt:off,out,on,together action=-
    cloak 1: np
    clog 1: np np_prt:up alone
    clone 1: np
    close 88: np alone np_prt:down,off,up prt:down,in,up prt_pp:on np_pp:to en_adj=-
    clothe 1: np action=-
    cloud 1: np prt:over
    club 1: np np_pp:to
    cluck 1: alone
    cluster 4: alone prt:together,around
    clutch 3: np pp:at np_pp:to
    clutter 1: np np_prt:up en_adj=-
    co-operate 2: alone pp:with
    coach 3: np alone
    coalesce 1: alone pp:into
    coast 1: motion
    coat 2: np
    coax 1: np np_pp:into,from np_control
    code 8: np alone np_pp:as
    coerce 1: np np_pp:into np_control
    coexist 1: alone pp:with
    cohere 1: alone pp:with
    coil 1: np alone np_prt:up prt:up
    coin 8: np
    coincide 6: pp:with alone
    collaborate 6: alone pp:with,on pp_pp:with
    collapse 19: alone pp:into np
    collate 1: np
    collect 92: np np_pp:from alone
    collide 2: alone pp:with
    colonise 1: np
    colonize 1: np
    color 10: np sc_ap np_then:in alone en_adj=-
    colour 2: np sc_ap np_then:in alone en_adj=-
    comb 2: np pp:through np_prt:out,back sc_ap
    combat 2: np
    combine 46: np np_pp:with,into alone pp:with,into
    come 1100: motion pp:from,with,to,into,as,for,over prt:back,in,out,up,on,down,over,along,off,around,together,apart,forward,through raising prt_pp:with,of,to,from,against result there bare ing purposeful behold irregular past=came en=come
    comfort 3: np it_np
    command 9: np np_control subjunctive quote
    commemorate 8: np
    commence 6: alone np ing_raising
    commend 2: np np_pp:to
    comment 19: pp:on,about that_only alone quote to_that
    commiserate 1: pp:with alone
    commission 10: np np_control
    commit 43: np np_pp:to pp:to past=committed ing=committing en_adj=-
    communicate 17: alone pp:with,about np np_pp:to that_only to_that
    commute 8: alone pp:to
    compare 85: np_pp:to,with np pp:to,with
    compel 9: np_control np impersonal past=compelled ing=compelling
    compensate 4: pp:for np alone
    compete 27: alone pp:with,for,against,in pp_pp:with,against control
    compile 6: np np_pp:into,from
    complain 26: pp:about,to,of what alone that to_that pp_pp:to quote
    complement 12: np
    complete 67: np
    complicate 3: np en_adj=-
    compliment 2: np
    comply 12: pp:with alone
    compose 20: np np_pp:of alone
    compound 2: np
    comprehend 2: np wh that_only
    compress 5: np np_pp:into
    comprise 14: np np_pp:of stative
    compromise 4: np alone pp:on,with
    compute 2: np wh
    conceal 5: np np_pp:from that_only wh
    concede 14: that np to_that np_pp:to alone quote
    conceive 5: pp:of np alone np_pp:as
    concentrate 16: pp:on alone np_pp:on,in np
    concern 43: np it_np en_adj=-
    conclude 34: that np alone quote pp:with np_pp:from
    concoct 1: np
    concur 1: alone pp:with that_only past=concurred ing=concurring
    condemn 9: np np_pp:to,as np_control
    condense 1: np alone np_pp:into,to pp:into
    condescend 1: control pp:to
    condition 2: np np_control
    condone 1: np ing
    conduct 62: np np_pp:to alone
    confer 2: pp:with,about alone np pp_pp:with past=conferred ing=conferring
    confess 7: that alone np pp:to to_that np_pp:to quote wh
    confide 8: pp:in np_pp:to to_that that_only
    configure 2: np
    confine 18: np_pp:to np
    confirm 40: np that wh to_that np_pp:as
    confiscate 5: np np_pp:from
    conflict 2: pp:with alone
    conform 3: pp:to,with alone
    confound 1: np
    confront 13: np np_pp:about
    confuse 9: np it_np np_pp:with,for en_adj=-
    congeal 1: alone
    congratulate 3: np np_pp:on,for
    congregate 1: alone
    conjecture 1: that
    conjoin 1: np np_pp:to
    conjugate 1: np
    conjure 1: np np_prt:up
    connect 62: np np_pp:to,with pp:to,with alone np_prt:up en_adj=-
    conquer 7: np alone
    consent 5: pp:to alone control
    conserve 2: np
    consider 240: np ing sc_np sc_ap np_raising wh np_pp:as that
    consign 1: np_pp:to
    consist 39: pp:of,in stative
    console 2: np
    consolidate 5: np np_pp:into
    conspire 2: control pp:with,against alone pp_control:with
    constitute 12: np_only
    constrain 6: np np_control impersonal
    constrict 1: np alone
    construct 22: np np_pp:from,of
    construe 4: np_pp:as np
    consult 8: np pp:with np_pp:about pp_pp:with
    consume 23: np
    contact 42: np np_pp:about
    contain 100: np stative
    contaminate 2: np
    contemplate 4: np ing wh
    contend 5: that pp:with,for
    content 1: np_pp:with
    contest 12: np
    continue 220: raising alone np ing_raising pp:with,to,into quote prt:on
    contract 4: np alone np_pp:to,from control pp:with,to
    contradict 6: np
    contrast 4: pp:with np np_pp:to alone
    contribute 48: pp:to np_pp:to np alone
    contrive 1: control np
    control 44: np wh past=controlled ing=controlling
    convene 2: np alone
    converge 2: alone pp:on
    converse 1: alone pp:with,about pp_pp:with
    convert 28: np_pp:to,into np pp:to,into alone
    convey 10: np np_pp:to that_only to_that
    convict 5: np np_pp:of
    convince 24: np np_that np_control np_pp:of,about en_adj=-
    coo 1: alone quote
    cook 26: np alone np_for np_prt:up ing_adj=-
    cool 9: alone np prt:down,off np_prt:down,off
    cooperate 7: alone pp:with pp_pp:with
    coordinate 4: np pp:with
    cope 10: pp:with alone
    copy 21: np np_pp:from,to,into np_prt:down,out alone
    corner 1: np
    correct 12: np
    correlate 3: pp:with alone np_pp:to np
    correspond 7: pp:to,with alone pp_pp:with
    corroborate 1: np
    corrode 1: np alone
    corrupt 2: np
    cost 61: np_only np_for np_promise tough it_np irregular past=cost
    cough 4: alone np_prt:up
    counsel 2: np np_control np_pp:about past=counseled,counselled ing=counseling,counselling
    count 47: np alone pp:on,as,to,for,against np_pp:as wh pp_control:on np_prt:up,out np_then:in prt:down sc_ap pp_it
    counter 3: np that_only quote pp:with
    counteract 1: np
    couple 2: np_pp:with,to
    court 1: np
    cover 110: np np_prt:up,over pp:for
    covet 1: np
    cower 1: alone
    crack 15: np alone prt:down,up sc_ap prt_pp:on np_prt:up np_pp:into result en_adj=-
    crackle 1: alone
    cradle 1: np
    craft 2: np np_pp:from,into
    cram 2: np_pp:into,with np_place alone pp:into np_then:in
    crash 12: alone pp:into,through,to,against np np_pp:into prt:down
    crave 2: np action=-
    crawl 10: motion pp:with
    creak 1: alone result
    crease 1: np alone
    create 240: np np_pp:from
    credit 6: np_pp:to,as np
    creep 5: motion prt_pp:on there np_prt:out it_np irregular past=crept
    cremate 1: np
    cringe 1: alone pp:at
    crinkle 1: np alone
    cripple 1: np en_adj=-
    criticise 6: np np_pp:as
    criticize 14: np np_pp:as
    critique 1: np
    croak 1: alone quote
    crochet 1: np alone np_for
    croon 1: alone np pp:to quote
    crop 1: np prt:up
    cross 57: np alone pp:to,into np_prt:out,off prt:over ing_adj=- action=-
    crouch 2: alone prt:down
    crow 1: alone pp:about,over quote
    crowd 9: np pp:into np_pp:into prt:around,in,together np_prt:out en_adj=-
    crown 2: np sc_np
    crucify 1: np
    cruise 2: motion np
    crumble 2: alone np pp:into,to np_pp:into prt:away
    crumple 1: np alone np_prt:up np_pp:into
    crunch 1: np alone
    crush 9: np np_pp:into,to sc_ap
    cry 45: alone quote prt:out pp:for,about,over,to np_prt:out np_pp:to that_only prt_pp:for,to
    crystallise 1: alone np pp:into
    crystallize 4: alone np pp:into
    cuddle 1: np alone prt:up pp:with
    cull 1: np np_pp:from
    culminate 2: pp:in,with
    cultivate 6: np
    curb 2: np
    curdle 1: alone np
    cure 5: np np_pp:of
    curl 4: alone np prt:up np_prt:up np_pp:into pp:into
    curse 3: np alone pp:at en_adj=-
    curtail 1: np
    curtsy 1: alone pp:to
    curve 2: alone pp:to np en_adj=-
    cushion 1: np
    customise 1: np
    customize 2: np
    cut 110: np np_prt:off,down,out,up,back,away,apart np_pp:into,to,from pp:through,into,at alone prt:back,down,in prt_pp:on sc_ap np_np irregular past=cut
    cycle 2: motion
    dab 1: np pp:at np_place
    dabble 1: pp:in,with
    damage 15: np en_adj=-
    damn 2: np en_adj=-
    dampen 1: np
    dance 24: motion np pp:with,to
    dangle 2: alone np
    dare 12: control bare np_control alone ing_adj=-
    darken 2: alone np
    darn 1: np
    dart 2: motion
    dash 2: motion np np_pp:to np_prt:off ing_adj=-
    date 22: np alone pp:from,to prt_pp:to np_pp:to
    daub 1: np_pp:with np_place
    daunt 1: np
    dawdle 1: alone
    dawn 2: alone pp:on it_to_that
    daydream 1: alone pp:about,of
    daze 1: np en_adj=-
    dazzle 1: np
    deafen 1: np
    deal 74: pp:with,in np np_np np_pp:to np_prt:out irregular past=dealt
    debate 9: np wh alone pp:about,with,on
    debug 1: np past=debugged ing=debugging
    debunk 1: np
    debut 8: alone np
    decapitate 1: np
    decay 2: alone pp:into
    deceive 6: np np_pp:into,about
    decide 200: control that wh alone pp:on,against,about np subjunctive it_passive
    decipher 1: np
    declare 37: np that sc_ap sc_np np_raising quote to_that np_pp:to,as
    decline 16: alone control np pp:to refuse
    decode 1: np
    decompose 1: alone np pp:into np_pp:into
    decorate 5: np alone
    decrease 26: alone np pp:to,by np_pp:to pp_pp:from
    decree 1: that_only subjunctive np ing=decreeing
    decry 1: np np_pp:as
    dedicate 10: np_pp:to np en_adj=-
    deduce 2: that np wh np_pp:from
    deduct 11: np np_pp:from
    deem 9: sc_ap sc_np np_raising
    deepen 2: alone np
    deface 1: np
    default 1: alone pp:on,to
    defeat 41: np
    defect 1: alone pp:to,from
    defend 28: np np_pp:from,as pp:against
    defer 2: np pp:to ing past=deferred ing=deferring
    define 77: np np_pp:as wh
    deflate 1: np alone
    deflect 1: np np_pp:from
    deform 1: np alone
    defraud 1: np np_pp:of
    defrost 1: np alone
    defuse 1: np
    defy 3: np np_control
    degenerate 1: alone pp:into
    degrade 2: np alone
    deign 1: control
    delay 18: np alone ing
    delegate 2: np np_pp:to np_control alone
    delete 6: np np_pp:from
    deliberate 1: alone pp:on,over,about wh
    delight 3: np it_np pp:in en_adj=-
    delineate 1: np
    deliver 41: np np_pp:to,from alone pp:on
    delude 1: np np_pp:into
    delve 1: pp:into
    demand 39: np subjunctive control that_only np_pp:from,of quote
    demean 1: np
    demolish 2: np
    demonstrate 52: np that wh np_pp:to to_that alone pp:against
    demoralise 1: np
    demoralize 1: np
    demote 1: np np_pp:to
    denigrate 1: np
    denote 6: np
    denounce 2: np np_pp:as,to
    dent 1: np
    deny 73: np that ing np_np np_pp:to doubt it_object avoid
    depart 18: alone pp:from,for np
    depend 94: pp:on pp_control:on pp_pp:on wh pp_it
    depict 10: np np_pp:as sc_ing
    deplete 1: np np_pp:of
    deplore 1: np
    deploy 8: np np_pp:to
    deport 2: np np_pp:to,from
    depose 1: np
    deposit 10: np np_place np_pp:into
    depress 2: np it_np en_adj=-
    deprive 4: np_pp:of
    derail 1: np alone
    deride 1: np np_pp:as
    derive 19: np_pp:from pp:from np
    descend 13: alone np pp:from,into,to,on
    describe 170: np np_pp:as,to wh ing
    desert 2: np alone en_adj=-
    deserve 22: np control impersonal stative
    design 64: np np_pp:as np_control np_for impersonal
    designate 10: np np_pp:as sc_np np_control
    desire 9: np control np_want subjunctive for_to
    desist 1: alone pp:from
    despair 1: alone pp:of
    despise 2: np ing
    destabilise 1: np
    destabilize 1: np
    destine 1: pass_raising np_pp:for
    destroy 47: np
    detach 2: np np_pp:from pp:from alone en_adj=-
    detail 6: np wh en_adj=-
    detain 2: np
    detect 15: np that_only wh
    deter 2: np np_pp:from past=deterred ing=deterring
    deteriorate 2: alone pp:into
    determine 88: np wh that control np_raising en_adj=-
    detest 1: np ing
    detonate 1: np alone
    detract 1: pp:from
    devalue 1: np
    devastate 2: np it_np
    develop 160: np alone pp:into,from np_pp:into,from there en_adj=-
    deviate 1: pp:from
    devise 4: np
    devote 15: np_pp:to
    devour 2: np
    diagnose 5: np np_pp:as
    diagram 1: np past=diagrammed ing=diagramming
    dial 2: np alone past=dialed,dialled ing=dialing,dialling
    dice 1: np
    dictate 10: np np_pp:to that_only wh subjunctive pp:to
    die 220: alone pp:of,from,for prt:out,down,off,away result
    diet 1: alone
    differ 30: alone pp:from,in,with,on,about
    differentiate 6: np np_pp:from alone
    diffuse 1: np alone pp:into,through
    dig 18: np alone np_prt:up,out pp:into,for,through np_pp:into prt:in np_for irregular past=dug
    digest 2: np
    digress 4: alone pp:from
    dilate 1: alone np
    dilute 1: np
    dim 1: alone np
    diminish 11: np alone
    dine 6: alone pp:on,with prt:out
    dip 10: np_pp:into np alone pp:into,to
    direct 28: np np_pp:to np_control alone subjunctive
    dirty 1: np
    disable 2: np en_adj=-
    disagree 10: alone pp:with,about,on,over pp_pp:with that_only ing=disagreeing
    disallow 1: np
    disambiguate 1: np
    disappear 33: alone pp:from,into
    disappoint 5: np it_np en_adj=-
    disapprove 2: pp:of alone
    disarm 1: np alone
    disassemble 1: np
    disband 4: alone np
    disbelieve 1: np
    discard 6: np
    discern 2: np wh that_only np_pp:from
    discharge 6: np np_pp:from,into
    discipline 2: np
    disclose 5: np that_only np_pp:to wh to_that
    disconcert 1: np it_np
    disconnect 11: np np_pp:from
    discontinue 4: np
    discount 5: np
    discourage 7: np np_pp:from it_np
    discover 82: np that wh np_raising sc_ing np_pp:about
    discredit 1: np
    discriminate 2: pp:against alone np_pp:from
    discuss 96: np wh ing
    disdain 1: np
    disembark 1: alone pp:from
    disentangle 1: np np_pp:from
    disfigure 1: np
    disgrace 1: np
    disguise 2: np np_pp:as
    disgust 2: np it_np en_adj=-
    dish 1: np_prt:out,up
    dishearten 1: np it_np
    disillusion 1: np
    disinfect 1: np
    disinherit 1: np
    disintegrate 1: alone pp:into
    dislike 10: np ing sc_ing
    dislocate 1: np
    dislodge 1: np np_pp:from
    dismantle 2: np
    dismay 1: np it_np en_adj=-
    dismiss 11: np np_pp:as,from
    dismount 1: alone pp:from
    disobey 1: np alone
    disown 1: np
    disparage 1: np
    dispatch 5: np np_pp:to
    dispel 1: np past=dispelled ing=dispelling
    dispense 2: pp:with np np_pp:to
    disperse 2: alone np
    displace 6: np
    display 38: np np_pp:to
    displease 1: np it_np en_adj=-
    dispose 6: pp:of
    disprove 1: np
    dispute 10: np that_only wh
    disqualify 1: np np_pp:from
    disregard 2: np
    disrupt 4: np
    dissatisfy 1: np en_adj=-
    dissect 4: np
    disseminate 4: np np_pp:to
    dissent 1: alone pp:from
    dissipate 1: alone np
    dissociate 1: np_pp:from
    dissolve 5: alone np pp:into np_pp:into
    dissuade 1: np_pp:from np
    distance 1: np_pp:from
    distil 1: np np_pp:from,into past=distilled ing=distilling
    distill 1: np np_pp:from,into
    distinguish 28: np np_pp:from,as alone en_adj=-
    distort 2: np
    distract 5: np np_pp:from en_adj=-
    distress 1: np it_np en_adj=-
    distribute 31: np np_pp:to
    distrust 1: np
    disturb 7: np it_np en_adj=-
    ditch 2: np
    dive 5: motion past=dived,dove en=dived
    diverge 1: alone pp:from
    diversify 1: np alone
    divert 6: np np_pp:from,to,into
    divest 1: np_pp:of
    divide 32: np_pp:into,from np alone np_prt:up pp:into
    divorce 6: np alone np_pp:from en_adj=-
    divulge 1: np np_pp:to that_only wh
    do 2300: np np_pp:to,about prt_pp:with pp:with np_prt:up,over,in np_favor free_pp:other do_so irregular s=does past=did en=done
    dock 1: alone np
    document 26: np wh that_only
    dodge 2: np alone
    dominate 18: np alone
    donate 29: np np_pp:to pp:to alone
    doodle 1: alone
    doom 5: np np_pp:to pass_raising
    dot 4: np
    dote 1: pp:on
    double 10: alone np pp:as prt:up,over,back
    doubt 14: that np wh doubt
    douse 1: np
    download 9: np np_pp:from,to,into
    downplay 1: np
    doze 1: alone prt:off
    draft 6: np np_pp:into
    drag 13: np_motion prt:on
    drain 5: np np_pp:of,from,into alone pp:from,into prt:away,out np_prt:off
    dramatise 1: np
    dramatize 1: np
    drape 1: np_place np_pp:with,over
    draw 110: np alone np_pp:to,from,into np_prt:up,out,back,aside np_then:in pp:on,from,to np_np prt:back,up,away irregular past=drew en=drawn ing_adj=- action=-
    drawl 1: quote alone
    dread 5: np ing
    dream 15: pp:of,about alone that np np_prt:up past=dreamed,dreamt
    drench 1: np
    dress 29: alone np prt:up pp:as,like,in np_prt:up np_pp:as ing_adj=- action=- en_adj=-
    dribble 1: alone np
    drift 9: motion prt:apart,off
    drill 6: np alone pp:for,into,through np_pp:into
    drink 49: np alone np_prt:up,down np_then:in pp:from,to prt:up np_pp:to irregular past=drank en=drunk en_adj=-
    drip 2: alone pp:from,into,with np np_pp:into prt:down
    drive 130: motion np_moved sc_ap np_control impersonal irregular past=drove en=driven
    drizzle 1: weather np_place np_pp:with
    drone 1: alone prt:on
    drool 1: alone pp:over
    droop 1: alone
    drop 74: np alone np_pp:into,to np_prt:off pp:to,into,from prt:out,in,off,down,over,back prt_pp:of,on np_np result pp_pp:from
    drown 5: alone np np_prt:out
    drug 1: np
    drum 1: alone np pp:on np_prt:up np_pp:into
    dry 13: np alone prt:up,out,off np_prt:off,out,up
    dub 5: sc_np np np_pp:into sc_name
    duck 8: alone np prt:down,out pp:into
    duel 1: alone pp:with past=dueled,duelled ing=dueling,duelling
    dull 1: np alone
    dump 5: np np_place np_pp:into np_prt:out
    dunk 1: np np_pp:into
    dupe 1: np np_pp:into
    duplicate 2: np
    dust 2: np np_prt:off alone
    dwarf 4: np
    dwell 6: pp:on place there past=dwelt,dwelled
    dwindle 4: alone pp:to prt:away
    dye 1: np sc_ap ing=dyeing
    e-mail 2: np np_np np_pp:to,about alone np_that
    earn 63: np np_for np_pp:from
    ease 9: np alone prt:up,off np_pp:into pp:into
    eat 140: np alone np_prt:up,away prt:out,up pp:at,into,through prt_pp:at irregular past=ate en=eaten
    eavesdrop 1: alone pp:on past=eavesdropped ing=eavesdropping
    ebb 1: alone prt:away
    echo 5: alone np pp:with,through quote s=echoes
    eclipse 4: np
    economise 1: alone pp:on
    economize 1: alone pp:on
    edge 2: prt:forward,away np_prt:out np_pp:with
    edit 20: np np_prt:out alone
    educate 23: np np_pp:about en_adj=-
    effect 2: np
    eject 1: np np_pp:from
    elaborate 6: pp:on alone np
    elapse 1: alone there
    elbow 1: np np_prt:aside
    elect 72: np sc_np np_pp:to,as control np_control
    electrify 1: np
    electrocute 1: np
    elevate 2: np np_pp:to
    elicit 2: np np_pp:from
    elide 1: np
    eliminate 22: np np_pp:from
    elope 1: alone pp:with
    elucidate 4: np
    elude 1: np
    email 11: np np_np np_pp:to,about alone np_that
    emanate 1: pp:from np
    emancipate 1: np np_pp:from
    embark 2: pp:on,for alone
    embarrass 4: np it_np en_adj=-
    embed 10: np_pp:into np past=embedded ing=embedding action=-
    embellish 1: np
    embezzle 1: np np_pp:from
    embody 3: np
    embolden 1: np np_control
    embrace 9: np alone np_pp:as
    embroider 1: np alone
    emerge 52: alone pp:from,as,into there it_that
    emigrate 5: alone pp:to,from pp_pp:from
    emit 12: np past=emitted ing=emitting
    empathise 1: pp:with alone
    empathize 1: pp:with alone
    emphasise 5: np that wh to_that np_pp:to
    emphasize 30: np that wh to_that np_pp:to
    employ 25: np np_pp:as np_control
    empower 2: np np_control
    empty 4: np np_pp:into,of,from alone np_prt:out pp:into
    emulate 1: np
    enable 39: np_raising np impersonal
    enact 4: np
    encase 1: np
    enchant 1: np en_adj=-
    encircle 1: np
    enclose 2: np
    encode 2: np np_pp:as
    encompass 13: np
    encounter 18: np
    encourage 70: np_control np
    encroach 1: pp:on
    encrypt 1: np
    end 150: alone np prt_ing prt:up pp:with,in prt_pp:with,in,as,at ing_adj=- action=-
    endanger 5: np en_adj=-
    endear 1: np_pp:to
    endeavor 1: control
    endeavour 1: control
    endorse 5: np
    endow 4: np
    endure 12: np alone ing
    energise 1: np
    energize 1: np
    enforce 6: np
    engage 34: pp:in,with np np_pp:as,to en_adj=-
    engender 4: np
    engineer 2: np
    engrave 4: np action=-
    engross 1: np en_adj=-
    engulf 1: np
    enhance 25: np
    enjoy 120: np ing
    enlarge 5: np alone
    enlighten 1: np np_pp:about
    enlist 8: np alone pp:in np_control
    enliven 1: np
    enquire 1: pp:about,into,after wh quote alone
    enrage 1: np it_np en_adj=-
    enrich 2: np
    enrol 1: pp:in alone np past=enrolled ing=enrolling
    enroll 3: pp:in alone np
    enslave 4: np
    ensue 2: alone there
    ensure 57: that np
    entail 3: np that_only ing
    entangle 1: np
    enter 110: np alone pp:into np_pp:into there
    entertain 5: np alone ing_adj=-
    enthral 1: np past=enthralled ing=enthralling
    enthrall 1: np
    entice 1: np np_control np_pp:into
    entitle 17: np_pp:to np_control sc_np sc_name
    entreat 1: np_control np
    entrust 1: np_pp:to,with
    enumerate 1: np
    envelop 1: np
    envisage 2: np ing that_only sc_ing np_pp:as
    envision 9: np ing sc_ing np_pp:as that_only
    envy 2: np np_np
    epitomise 1: np
    epitomize 1: np
    equal 4: np_only stative past=equaled,equalled ing=equaling,equalling
    equate 2: np_pp:with,to pp:to
    equip 8: np_pp:with,for np np_control impersonal past=equipped ing=equipping
    eradicate 1: np
    erase 3: np np_pp:from
    erect 9: np
    erode 2: np alone
    err 4: alone
    erupt 3: alone pp:into,in
    escalate 2: alone np pp:into
    escape 39: alone pp:from,to,into,through np ing
    eschew 1: np
    escort 2: np_motion
    espouse 1: np
    establish 100: np that wh np_pp:as en_adj=-
    esteem 1: np
    estimate 62: that np wh np_raising
    etch 1: np np_pp:into action=-
    evacuate 8: np np_pp:from,to alone
    evade 2: np
    evaluate 26: np wh
    evaporate 2: alone np
    even 1: np_prt:out,up prt:out
    evict 1: np np_pp:from
    evoke 6: np
    evolve 39: alone pp:into,from np pp_pp:from
    exacerbate 2: np
    exaggerate 6: np alone en_adj=-
    examine 38: np wh
    exasperate 1: np it_np en_adj=-
    excavate 1: np
    exceed 13: np
    excel 2: pp:at,in,as alone past=excelled ing=excelling
    exchange 22: np np_pp:for,with
    excite 4: np it_np en_adj=-
    exclaim 6: quote that_only alone to_that
    exclude 12: np np_pp:from
    excrete 1: np
    excuse 9: np np_pp:from
    execute 18: np
    exemplify 8: np
    exempt 1: np_pp:from np
    exercise 23: np alone
    exert 3: np
    exhale 2: alone np
    exhaust 2: np it_np en_adj=-
    exhibit 21: np np_pp:to
    exhilarate 1: np it_np
    exhort 1: np_control
    exile 4: np np_pp:to,from
    exist 110: alone there pp:as
    exit 3: alone np pp:from
    exonerate 1: np np_pp:of,from
    expand 50: np alone pp:into,on,to np_pp:into,to
    expect 210: np np_raising that control np_pp:of,from so
    expedite 1: np
    expel 2: np np_pp:from past=expelled ing=expelling
    expend 1: np
    experience 66: np en_adj=-
    experiment 10: pp:with,on alone
    expire 6: alone
    explain 150: np wh that np_pp:to,as alone to_that quote pp:to,about pp_pp:to np_prt:away
    explode 11: alone np pp:into
    exploit 15: np
    explore 59: np alone wh
    export 3: np np_pp:to
    expose 18: np np_pp:to,as
    expound 1: pp:on np
    express 65: np np_pp:to,as wh
    extend 52: np np_pp:to,into pp:to,into,from alone pp_pp:from
    exterminate 1: np
    extinguish 1: np
    extol 1: np past=extolled ing=extolling
    extort 1: np np_pp:from
    extract 8: np np_pp:from
    extradite 1: np np_pp:to,from
    extrapolate 4: pp:from np np_pp:from,to
    extricate 1: np_pp:from np
    exude 1: np
    eye 2: np ing=eyeing
    fabricate 1: np
    face 89: np pp:to prt_pp:to prt:up,down,forward,away,off ing
    facilitate 22: np
    factor 1: np_prt:in,out np_pp:into
    fade 9: alone prt:away,out,in pp:into,from,to np en_adj=-
    fail 93: raising alone np pp:in,at,as refuse
    faint 2: alone
    fake 2: np ing
    fall 170: motion result pp:for,on,from,in,over prt:down,off,apart,over,out,through,back prt_pp:of,with,on pp_pp:from irregular past=fell en=fallen
    falsify 1: np
    falter 1: alone
    familiarise 1: np_pp:with
    familiarize 1: np_pp:with
    fan 1: np prt:out
    fancy 3: np ing that np_pp:as sc_np
    fantasise 1: pp:about alone that_only
    fantasize 1: pp:about alone that_only
    fare 2: alone
    farm 2: np alone np_prt:out
    fart 1: alone
    fascinate 3: np it_np en_adj=-
    fashion 1: np np_pp:from,into
    fast 1: alone
    fasten 2: np np_pp:to,into np_prt:together,up,down
    father 1: np
    fathom 1: np wh
    fatten 1: np np_prt:up
    fault 1: np
    favor 11: np ing
    favour 7: np ing
    fax 1: np np_np np_pp:to
    faze 1: np it_np
    fear 24: np that pp:for control ing so
    feast 1: pp:on alone
    feature 54: np pp:in np_pp:as
    feed 38: np np_np np_pp:to,into pp:on,into alone irregular past=fed
    feel 370: ap np that pp:like,about,for as_if sc_base sc_ing np_raising wh irregular past=felt action=-
    feign 1: np
    fell 12: np_not_present
    fence 1: np_prt:off np_then:in alone np
    fend 1: np_prt:off pp:for
    ferment 1: alone np
    ferry 1: np_motion
    fertilise 1: np
    fertilize 1: np
    fester 1: alone
    fetch 4: np np_for np_pp:from
    fiddle 1: pp:with prt:around alone
    fidget 1: alone pp:with
    fight 120: alone np pp:for,with,against,about,over prt:back np_prt:off,back pp_pp:with control irregular past=fought
    figure 54: prt_wh np_prt:out that prt_that pp:in,on
    file 23: np pp:for,into np_prt:away prt:in,out
    fill 89: np np_prt:in,out,up pp:with prt:up,in prt_pp:for action=-
    film 11: np alone sc_ing
    filter 6: np np_prt:out pp:through,into prt:in,down,out
    finalise 1: np
    finalize 1: np
    finance 8: np
    find 750: np sc_ap that prt_wh prt_that np_prt:out prt:out np_raising sc_ing np_for sc_np prt_pp:about irregular past=found action=-
    fine 2: np np_np
    finger 1: np
    finish 70: np alone ing np_prt:off,up prt:up pp:with en_adj=-
    fire 41: np alone pp:at,on np_pp:from,into np_prt:up,off prt:back,away
    fish 5: alone pp:for np_prt:out np_pp:from
    fit 34: np_only alone pp:into,in,with np_pp:into,to prt:in,together np_prt:together np_then:in prt_pp:with past=fit,fitted ing_adj=-
    fix 33: np np_np np_prt:up np_pp:to en_adj=-
    fizz 1: alone
    fizzle 4: prt:out alone
    flag 1: np np_prt:down alone np_pp:as
    flail 1: alone np prt:around
    flank 1: np
    flap 1: np alone
    flare 2: alone prt:up
    flash 5: alone np np_np np_pp:to pp:through,into prt:back
    flatten 2: np alone prt:out np_prt:out
    flatter 2: np it_np en_adj=-
    flaunt 1: np
    flavor 1: np
    flavour 1: np
    flee 19: alone np pp:from,to,into irregular past=fled ing=fleeing
    flex 1: np
    flick 2: np_motion pp:through np_prt:on,off sc_ap
    flicker 2: alone
    flinch 1: alone pp:at,from
    fling 2: np_motion sc_ap np_np past=flung
    flip 9: np_moved np_prt:off np_then:over,on pp:through,to alone prt:over,out sc_ap np_for
    flirt 2: pp:with alone
    flit 1: motion
    float 8: motion np_moved
    flock 4: pp:to,into prt:together
    flog 1: np
    flood 4: np alone pp:into prt:in,back
    flop 1: alone prt:down pp:into
    floss 1: alone np
    flounder 1: alone
    flourish 6: alone
    flout 1: np
    flow 20: motion pp:from there
    flower 1: alone
    fluctuate 1: alone
    flunk 1: np alone prt:out
    flush 2: np alone np_prt:out,away,down
    fluster 1: np en_adj=-
    flutter 2: motion np
    fly 62: motion np_moved result pp_pp:from irregular past=flew en=flown ing_adj=-
    foam 1: alone
    focus 100: pp:on np_pp:on alone np s=focuses past=focused,focussed ing=focusing,focussing en_adj=-
    foil 1: np
    fold 8: np np_prt:up,back np_then:over,in np_pp:into alone prt:up
    follow 260: np alone np_pp:to,into np_prt:up,out,back np_then:around,in prt:up,through,along pp:from prt_pp:on,with it_that there action=- ing_adj=-
    fondle 1: np
    fool 4: np np_pp:into prt:around prt_pp:with pp:with
    forage 4: alone pp:for
    forbid 5: np np_raising np_pp:from ing irregular past=forbade en=forbidden ing=forbidding en_adj=-
    force 82: np_control np np_pp:into,to,from np_prt:out,back,down,up,apart sc_ap np_place impersonal
    forecast 2: np that wh past=forecast,forecasted
    foresee 2: np that wh sc_ing past=foresaw en=foreseen ing=foreseeing
    foreshadow 1: np
    foretell 1: np that_only past=foretold
    forfeit 1: np
    forge 2: np np_pp:into,from
    forget 95: np that control pp:about alone wh ing refuse irregular past=forgot en=forgotten ing=forgetting en_adj=-
    forgive 15: np np_pp:for np_np alone irregular past=forgave en=forgiven ing_adj=-
    forgo 1: np s=forgoes past=forwent en=forgone
    fork 6: alone np_prt:out np_then:over
    form 72: np alone np_pp:into,from pp:into
    formalise 1: np
    formalize 4: np
    format 1: np past=formatted ing=formatting
    formulate 10: np np_pp:as
    forsake 1: np past=forsook en=forsaken
    fortify 1: np
    forward 2: np np_pp:to np_np
    foster 4: np
    foul 1: np np_prt:up
    found 120: np_not_present
    fracture 1: np alone
    fragment 1: np alone pp:into
    frame 10: np np_pp:as
    fray 1: alone np
    freak 2: prt:out np_prt:out it_np
    free 8: np np_pp:from,of np_prt:up ing=freeing
    freeze 17: alone np result prt:over,up pp:to sc_ap irregular past=froze en=frozen en_adj=- ing_adj=-
    frequent 4: np
    freshen 1: np prt:up np_prt:up
    fret 1: alone pp:about,over
    frighten 5: np it_np np_prt:away,off np_pp:into,to en_adj=-
    frolic 1: alone past=frolicked ing=frolicking
    frost 1: np prt:over action=-
    frown 5: alone pp:at,on
    frustrate 2: np it_np en_adj=-
    fry 3: np alone np_for np_prt:up
    fuel 6: np past=fueled,fuelled ing=fueling,fuelling
    fulfil 10: np past=fulfilled ing=fulfilling
    fulfill 9: np
    fumble 1: alone pp:with,for np
    fume 1: alone pp:about,at,over
    function 10: alone pp:as
    fund 19: np action=-
    funnel 1: np_pp:into,to past=funneled,funnelled ing=funneling,funnelling
    furnish 2: np np_pp:to
    further 2: np
    fuse 1: np alone np_pp:to,into pp:with,into prt:together np_prt:together
    fuss 1: alone pp:over,about,with
    gag 1: np alone
    gain 51: np np_pp:from pp:from,on,in
    gallop 1: motion
    galvanise 1: np np_pp:into
    galvanize 1: np np_pp:into
    gamble 2: alone pp:on,with np_prt:away np_pp:on
    gape 1: alone pp:at result
    garden 1: alone
    gargle 1: alone
    garner 6: np
    garnish 1: np
    gasp 3: alone pp:for,at quote
    gather 37: np alone np_prt:up,together that prt:around,together np_pp:from,into ing_adj=- action=-
    gauge 2: np wh
    gawk 1: pp:at alone
    gaze 5: pp:at,into,on,through prt:up,down,out,around prt_pp:at
    gear 5: np_pp:to,for prt:up prt_pp:for
    generalise 1: alone np pp:about,from,to np_pp:to
    generalize 5: alone np pp:about,from,to np_pp:to
    generate 50: np np_pp:from
    germinate 1: alone np
    gesticulate 1: alone
    gesture 2: alone pp:to,at for_to pp_control:to
    get 2000: np_only passive ap pp:to,into,on,in,over,through,at prt:up,out,back,in,away,off,down,on,along,together,around,through control np_want np_np sc_ap sc_pass np_place np_pp:to,into,from np_prt:back,out,in,off,down,up,on,together prt_pp:of,to,with,from,at,on sc_ing impersonal free_pp:other irregular past=got en=got,gotten
    giggle 2: alone pp:at,about quote
    give 940: np_np np_pp:to np np_prt:up,away,back,out,off,in prt:up,in,out prt_ing prt_pp:on,to irregular past=gave en=given en_adj=-
    gladden 1: np it_np
    glance 10: pp:at,through,over,into,to prt:up,down,around,back,over,away prt_pp:at
    glare 2: pp:at alone
    glaze 1: np prt:over
    gleam 2: alone
    glean 1: np np_pp:from
    glide 2: motion
    glimmer 1: alone
    glimpse 1: np sc_ing
    glint 1: alone
    glisten 1: alone
    glitter 1: alone
    gloat 1: alone pp:over,about
    glorify 1: np
    gloss 1: pp:over np np_pp:as
    glow 3: alone pp:with result
    glower 1: pp:at alone
    glue 2: np_pp:to,into np np_prt:together,on,down sc_ap
    gnash 1: np
    gnaw 1: pp:on,at,through np prt_pp:at
    go 2200: motion raising pp:to,into,through,for,with,over,on,after,against,about,by prt:on,out,back,away,down,up,off,in,over,around,along,through,together ing ap prt_pp:with,to,of,for,on,about prt_ing bare pp_pp:from,to purposeful behold irregular s=goes past=went en=gone
    goad 1: np np_pp:into np_control
    gobble 1: np np_prt:up,down alone
    golf 1: alone
    google 1: np
    gore 1: np
    gorge 1: pp:on np_pp:on
    gossip 1: alone pp:about,with pp_pp:with
    gouge 1: np np_prt:out
    govern 11: np alone
    grab 26: np pp:at,for,into np_for np_pp:from
    grace 1: np
    grade 2: np
    graduate 25: alone pp:from
    graft 1: np_pp:into,to np
    grant 26: np np_np np_pp:to that np_that
    grapple 1: pp:with
    grasp 5: np pp:at,for that_only wh
    grate 1: np pp:on
    gratify 1: np it_np
    gravitate 1: pp:to
    graze 2: alone np pp:on
    grease 1: np
    greet 8: np np_pp:as action=-
    grieve 2: alone pp:for,over np it_np
    grill 2: np np_pp:about np_for
    grimace 1: alone pp:at
    grin 7: alone pp:at
    grind 3: np np_pp:into,to np_prt:up,down pp:to past=ground
    grip 3: np
    gripe 1: pp:about alone that_only
    groan 2: alone quote pp:at,about
    groom 1: np np_pp:as
    grope 1: pp:for np prt:around
    ground 5: np_not_present
    group 6: np np_pp:into np_prt:together
    grouse 1: pp:about alone
    grovel 1: alone pp:to past=groveled,grovelled ing=groveling,grovelling
    grow 180: alone np prt:up,back,apart ap pp:into,to,from,on control prt_pp:of np_pp:from there pp_pp:from irregular past=grew en=grown en_adj=-
    growl 2: alone pp:at quote
    grumble 1: alone pp:about,at,to that_only quote to_that pp_pp:to
    grunt 2: alone quote np
    guarantee 29: np that np_np np_pp:to np_that control pass_raising ing=guaranteeing
    guard 5: np pp:against np_pp:from
    guess 71: that wh np so alone pp:at np_raising
    guide 20: np_motion
    gulp 1: alone np np_prt:down
    gun 1: np_prt:down
    gurgle 1: alone
    gush 1: alone pp:from,into,about,over prt:out np quote
    gut 1: np
    guzzle 1: np np_prt:down
    hack 5: np pp:into,at np_prt:off,down,up np_pp:to,into prt_pp:at
    haggle 1: alone pp:over,with,about pp_pp:with
    hail 2: np np_pp:as pp:from weather
    hallucinate 1: alone
    halt 3: np alone
    halve 1: np
    hammer 2: np sc_ap np_pp:into pp:on,at np_prt:out,down np_then:in alone prt:away
    hamper 6: np
    hand 36: np_np np_pp:to np_prt:over,in,out,back,down,around
    handcuff 4: np np_pp:to
    handle 41: np
    hang 48: np_place np alone prt:out,up,on,around,back,down np_prt:up,out prt_pp:with,to pp:on,from,over,into result there past=hung,hanged
    hanker 1: pp:for,after
    happen 260: alone pp:to raising it_that ing_adj=- action=-
    harangue 1: np
    harass 2: np
    harbor 1: np
    harbour 1: np
    harden 2: alone np pp:into
    harm 5: np
    harmonise 1: alone np pp:with
    harmonize 1: alone np pp:with
    harness 1: np np_pp:to
    harvest 2: np
    hassle 1: np np_pp:about
    hasten 2: control np motion
    hatch 2: alone np
    hate 48: np ing control np_want that_only for_to sc_ing np_pp:about it_object
    haul 10: np_motion
    haunt 3: np en_adj=-
    have 5200: np_have raising sc_pass sc_base sc_ing sc_ap np_pp:about,against np_then:on,over,back irregular s=has past=had
    head 42: pp:to,for,into prt:back,out,off,down,up,over np_prt:off,up place
    heal 5: alone np prt:up
    heap 1: np_place np_pp:with,on,into np_prt:up
    hear 310: np sc_base pp:about,of,from that sc_ing wh alone np_pp:about,from sc_pass pass_raising so np_prt:out irregular past=heard ing_adj=- action=-
    hearten 1: np it_np
    heat 9: np np_prt:up prt:up np_pp:to alone
    heave 1: np_moved alone
    heckle 1: np
    hedge 1: np alone
    heed 1: np
    heighten 2: np
    help 340: np sc_base np_control alone bare control np_pp:into,to pp:with np_prt:out,up,down np_then:in prt:out it_inf ing it_that impersonal ing_adj=- action=-
    herald 1: np np_pp:as
    herd 1: np_motion
    hesitate 7: alone control pp:about refuse
    hibernate 1: alone
    hiccup 1: alone
    hide 38: np alone np_place np_pp:from pp:from np_prt:away prt:out,away irregular past=hid en=hidden en_adj=-
    highlight 25: np wh that_only
    hijack 1: np
    hike 6: motion np np_prt:up
    hinder 2: np np_pp:from
    hinge 1: pp:on
    hint 6: pp:at,about that to_that
    hire 60: np np_control np_pp:as np_prt:out impersonal
    hiss 2: alone quote pp:at,to,about np that_only np_pp:to to_that
    hit 130: np np_pp:into,to pp:on,at prt:back,out it_np irregular past=hit
    hitch 1: np np_pp:to np_prt:up
    hitchhike 1: alone pp:to
    hoard 1: np
    hobble 1: motion
    hoe 1: np alone ing=hoeing
    hoist 1: np_motion
    hold 250: np np_prt:up,out,back,down,together,off,in prt:on,up,out,back,off,together np_pp:to prt_pp:to,for sc_ap that_only pp:into,to,for result np_raising irregular past=held
    holler 1: alone quote pp:at,to,about np that_only np_pp:to to_that
    hollow 1: np_prt:out
    hone 1: np
    honk 1: alone np pp:at
    honor 9: np np_pp:as en_adj=-
    honour 2: np np_pp:as en_adj=-
    hook 4: np np_prt:up np_pp:to,into prt:up prt_pp:with
    hoot 1: alone pp:at
    hop 3: motion
    hope 130: that what control pp:for so for_to alone it_passive
    horrify 2: np it_np en_adj=-
    hose 1: np_prt:down,off
    hospitalise 1: np
    hospitalize 1: np
    host 24: np
    hound 1: np
    house 18: np action=-
    hover 2: alone pp:over
    howl 2: alone quote pp:at,to,about np that_only np_pp:to to_that
    huddle 2: alone prt:together,up
    huff 1: alone
    hug 6: np alone
    hum 2: alone np pp:to,with
    humble 1: np
    humiliate 2: np it_np
    humor 1: np
    humour 1: np
    hunch 1: np prt:over
    hunger 1: pp:for
    hunt 12: alone np pp:for np_prt:down
    hurl 2: np_motion np_np
    hurry 10: motion prt:up np_moved control en_adj=-
    hurt 48: np alone it_inf it_np irregular past=hurt en_adj=-
    hurtle 1: motion
    hush 1: np alone np_prt:up
    hustle 1: motion np_moved
    hyphenate 1: np
    hypnotise 1: np
    hypnotize 1: np
    hypothesise 1: that np
    hypothesize 5: that np
    ice 1: np prt:over,up action=-
    idealise 1: np
    idealize 1: np
    identify 120: np np_pp:as pp:with,as wh
    idle 1: alone np np_prt:away
    idolise 1: np
    idolize 1: np
    ignite 2: np alone
    ignore 41: np
    illuminate 6: np
    illustrate 16: np wh that_only
    imagine 62: np that wh ing sc_ing np_pp:as so np_raising sc_ap
    imbue 1: np_pp:with
    imitate 2: np
    immerse 2: np
    immigrate 1: alone pp:to,from
    immobilise 1: np
    immobilize 1: np
    immunise 1: np
    immunize 1: np
    impact 10: np pp:on
    impair 2: np
    impale 1: np
    impart 1: np np_pp:to
    impeach 1: np
    impede 1: np
    impel 1: np_control past=impelled ing=impelling
    impersonate 1: np
    impinge 1: pp:on
    implant 1: np np_pp:into
    implement 36: np
    implicate 8: np
    implode 1: alone
    implore 1: np_control quote np
    imply 17: that np to_that
    import 7: np np_pp:from,into,to
    impose 18: np np_pp:on pp:on
    impoverish 1: np en_adj=-
    impress 11: np it_np np_pp:as en_adj=-
    imprison 12: np
    improve 94: np alone pp:on
    improvise 1: alone np
    impute 1: np_pp:to
    inaugurate 1: np np_pp:as
    incapacitate 1: np
    incarcerate 1: np
    incense 1: np it_np
    inch 1: motion
    incinerate 1: np
    incite 1: np np_control np_pp:to
    incline 2: np_control pp:to np
    include 390: np np_pp:in,as ing
    inconvenience 1: np
    incorporate 16: np np_pp:into
    increase 160: np alone pp:to,by,in np_pp:to pp_pp:from
    incriminate 1: np
    incubate 1: np alone
    incur 2: np past=incurred ing=incurring
    indent 1: np
    index 1: np
    indicate 68: that np wh to_that np_pp:to
    indict 2: np
    indoctrinate 1: np
    induce 12: np np_control impersonal
    indulge 6: pp:in np
    infect 20: np en_adj=-
    infer 6: that np np_pp:from wh past=inferred ing=inferring
    infest 1: np en_adj=-
    infiltrate 1: np
    inflame 1: np
    inflate 11: np alone
    inflect 1: np alone pp:for
    inflict 2: np_pp:on np
    influence 26: np wh np_control
    inform 29: np_pp:of,about np_that np np_wh pp:on en_adj=-
    infringe 4: pp:on np
    infuriate 1: np it_np
    infuse 4: np_pp:with,into
    ingest 6: np
    inhabit 9: np
    inhale 2: np alone
    inherit 5: np np_pp:from
    inhibit 2: np np_pp:from
    initial 1: np past=initialed,initialled ing=initialing,initialling
    initiate 32: np np_pp:into
    inject 6: np np_pp:into
    injure 12: np en_adj=-
    innovate 4: alone
    inoculate 1: np
    inquire 2: pp:about,into,after wh quote alone
    inscribe 4: np
    insert 5: np np_pp:into
    insinuate 1: that np
    insist 26: that what pp:on subjunctive alone quote to_that
    inspect 3: np
    inspire 51: np np_control np_pp:to
    instal 6: np past=installed ing=installing
    install 21: np np_pp:as
    instigate 1: np
    instil 1: np_pp:into np past=instilled ing=instilling
    instill 1: np_pp:into np
    institute 2: np
    instruct 5: np_control np np_pp:about np_wh np_that
    insulate 1: np np_pp:from
    insult 3: np
    insure 5: np that_only
    integrate 20: np np_pp:into pp:into,with alone
    intend 45: control np_raising np_pp:as np for_to ing subjunctive impersonal it_passive
    intensify 2: alone np
    interact 13: pp:with alone
    intercede 1: alone pp:with,for
    intercept 5: np
    interchange 1: np
    interest 19: np it_np en_adj=-
    interfere 5: pp:with,in alone
    interject 1: quote np that_only
    intermingle 1: alone pp:with
    internalise 1: np
    internalize 1: np
    interpret 26: np np_pp:as alone
    interrogate 8: np np_pp:about
    interrupt 8: np alone quote
    intersect 6: alone np pp:with
    intersperse 4: np_pp:with
    intertwine 1: alone np pp:with
    intervene 29: alone pp:in
    interview 45: np np_pp:about pp:for alone
    intimate 1: that_only to_that
    intimidate 2: np np_pp:into
    intone 1: np that_only quote
    intoxicate 1: np en_adj=-
    intrigue 8: np it_np en_adj=-
    introduce 74: np np_pp:to,into,as
    intrude 1: alone pp:on,into
    inundate 1: np
    invade 5: np alone
    invalidate 1: np
    invent 15: np
    invert 1: np
    invest 20: pp:in np_pp:in,with np alone
    investigate 53: np wh alone
    invigorate 1: np
    invite 48: np np_pp:to,into np_control np_prt:over,in,out,back,along
    invoke 6: np
    involve 150: np ing np_pp:in,with sc_ing en_adj=-
    irk 1: np it_np
    iron 2: np np_prt:out alone sc_ap
    irrigate 1: np
    irritate 2: np it_np en_adj=-
    isolate 5: np np_pp:from en_adj=-
    issue 32: np np_pp:to np_np pp:from
    italicise 1: np
    italicize 1: np
    itch 1: alone control pp:for
    itemise 1: np
    itemize 1: np
    jab 1: np pp:at np_pp:into
    jabber 1: alone prt:away,on
    jail 2: np
    jam 2: np np_pp:into alone sc_ap np_place
    jangle 1: alone np
    jar 1: np pp:with,on
    jeer 1: alone pp:at np
    jeopardise 4: np
    jeopardize 1: np
    jerk 2: np_moved alone prt:back,away,up
    jest 1: alone
    jiggle 1: np alone
    jilt 1: np
    jingle 1: alone np
    jog 5: motion np
    join 110: np np_pp:to alone prt:in,up,together pp:in,with np_prt:together,up
    joke 5: alone pp:about,with that_only quote pp_pp:with prt:around
    jolt 1: np np_pp:into alone
    jostle 1: np alone pp:for
    jot 1: np_prt:down
    journey 4: motion
    judge 19: np alone wh np_raising sc_ap pp:by,from np_pp:as that_only sc_np
    juggle 1: np alone
    jumble 1: np np_prt:up,together
    jump 36: motion np pp:at,on,over
    justify 10: np ing np_pp:to
    jut 1: prt:out pp:into,from
    juxtapose 1: np
    keel 1: prt:over
    keep 350: np ing_raising sc_ap np_place np_pp:from,to sc_ing ap np_prt:up,out,away,down,back,on,off,in,together,apart,around prt:up,on,away,out,back prt_pp:with,of,from prt_ing pp:from,to sc_pass np_stranded purposeful irregular past=kept
    kick 28: np_motion pp:at np_prt:out,off,down,in,over prt:in,off,back sc_ap
    kid 11: alone np prt:around pp:about
    kidnap 2: np past=kidnapped ing=kidnapping
    kill 130: np np_prt:off it_np action=-
    kindle 1: np
    kiss 21: np alone
    knead 1: np np_pp:into
    kneel 3: alone prt:down posture past=knelt,kneeled
    knife 1: np
    knight 1: np
    knit 2: np alone np_for np_pp:into past=knitted,knit
    knock 22: pp:on,at,against,into alone np_prt:down,over,out,off,back np_pp:to,into,from sc_ap np np_place
    knot 1: np np_prt:together
    know 1800: that np wh alone pp:about,of np_pp:about,as,of np_raising stative irregular past=knew en=known en_adj=-
    label 12: np np_pp:as sc_np sc_ap sc_name past=labeled,labelled ing=labeling,labelling
    labor 1: alone pp:over,at
    labour 1: alone pp:over,at
    lace 4: np np_prt:up
    lack 20: np_only pp:in,for
    ladle 1: np np_pp:into np_prt:out
    lag 1: alone
    lament 2: np that_only quote
    land 31: alone np ing_adj=- action=-
    languish 1: alone
    lap 1: np_prt:up pp:at,against
    lapse 1: alone pp:into
    lash 2: prt:out prt_pp:at np np_pp:to
    last 26: alone np_only ing_adj=-
    latch 1: np pp:into prt_pp:to
    lather 1: np
    laud 1: np np_pp:as
    laugh 87: alone pp:at,about,over np_prt:off quote
    launch 50: np np_pp:into pp:into alone
    launder 1: np
    lavish 1: np_pp:on,with
    lay 51: np_place np_prt:down,out,off,aside np irregular past=laid
    layer 1: np
    laze 1: prt:around
    lead 210: np_motion pp:to,into np_control alone prt_pp:to np_prt:on impersonal irregular past=led ing_adj=-
    leaf 1: pp:through
    leak 6: alone np np_pp:to pp:into,from,through prt:out
    lean 21: pp:on,against,over,to,into prt:forward,back,over,down,in,out np_pp:against,on posture past=leaned,leant
    leap 6: motion np pp:at,over past=leaped,leapt
    learn 190: np control that wh pp:about,from,of alone np_pp:from,about past=learned,learnt en_adj=-
    lease 2: np np_pp:to,from np_np np_prt:out
    leave 480: np alone np_place sc_ap np_pp:to pp:for np_np sc_ing np_prt:out,on,off,in,aside np_control impersonal irregular past=left en_adj=-
    lecture 2: alone pp:on,about,to np np_pp:about
    leer 1: pp:at alone
    legalise 1: np
    legalize 4: np
    legislate 1: alone pp:against,on np
    legitimise 1: np
    legitimize 1: np
    lend 8: np_np np_pp:to np np_prt:out irregular past=lent
    lengthen 1: np alone
    lessen 5: np alone
    let 440: sc_base np_prt:in,out,down,off,through,back np_pp:into prt:up,on go irregular past=let
    level 2: np prt:off,out pp:with past=leveled,levelled ing=leveling,levelling
    levitate 1: alone np
    levy 1: np
    liberate 8: np np_pp:from
    license 12: np np_control np_pp:to
    lick 4: np np_prt:up,off sc_ap pp:at
    lie 80: alone prt:down,back,around result there pp:in,on,with posture irregular past=lay en=lain ing=lying
    lie 29: alone pp:to,about pp_pp:to quote s=lies past=lied en=lied ing=lying
    lift 28: np_moved np_prt:up,off,out alone prt:off
    light 25: np np_prt:up prt:up alone past=lit,lighted ing_adj=- action=-
    lighten 1: np alone prt:up
    like 530: np control ing np_want sc_ap for_to sc_ing np_pp:about sc_pass that_only it_object
    liken 4: np_pp:to
    limit 46: np np_pp:to en_adj=-
    limp 1: motion
    line 15: np prt:up np_prt:up action=-
    linger 3: alone prt:on pp:over,on
    link 26: np_pp:to,with np pp:to,with np_prt:up,together prt:up
    liquefy 1: np alone
    liquidate 1: np
    lisp 1: alone quote
    list 38: np np_pp:as action=-
    listen 86: pp:to,for alone prt:in,up prt_pp:on
    litter 1: np alone
    live 340: alone pp:in,with,on,through,for,like,as,to prt:on,together,apart prt_pp:to there np_prt:out,down purposeful where action=- ing_adj=-
    liven 1: np_prt:up prt:up
    load 33: np np_pp:with,into,on np_place np_prt:up alone en_adj=-
    loaf 1: prt:around alone
    loan 2: np_np np_pp:to np np_prt:out
    loathe 1: np ing
    lob 1: np_motion np_np
    lobby 2: np pp:for,against np_control alone
    localise 1: np
    localize 1: np
    locate 70: np np_place
    lock 16: np np_prt:up,in,out,away np_pp:into alone prt:up en_adj=-
    lodge 2: np place np_place action=-
    log 3: prt:in,on,out,off pp:into np prt_pp:to
    loiter 1: alone
    loll 1: alone prt:around
    long 3: pp:for control for_to
    look 870: pp:at np_prt:up pp:other,at,for,like,into,after,to,through,over,on,in ap prt:up,around,back,down,out,away,over,on alone as_if np_prt:up,over prt_pp:to,at,for,on,of raising pp_pp:to pp_control:to purposeful counted
    loom 2: alone pp:over result there
    loop 1: np_place alone
    loosen 2: np alone prt:up np_prt:up
    loot 1: np alone
    lop 1: np_prt:off
    lope 1: motion
    lose 210: np alone np_pp:to pp:to,against prt:out prt_pp:on,to irregular past=lost en_adj=-
    lounge 1: alone prt:around
    love 230: np ing control np_want that_only for_to sc_ing np_pp:about it_object en_adj=-
    lower 16: np np_pp:to,into np_prt:down
    lubricate 1: np
    lug 1: np_motion
    lull 1: np_pp:into,to np
    lumber 1: motion
    lump 1: np_prt:together np_pp:with,into
    lunch 1: alone
    lunge 1: pp:at,for prt:forward alone
    lurch 1: motion
    lure 2: np_motion
    lurk 2: alone there
    lust 1: pp:after,for
    lynch 1: np
    madden 1: np it_np
    magnify 2: np
    mail 13: np np_pp:to np_np np_prt:out,off,back,in
    maim 1: np
    maintain 110: np that
    major 3: pp:in
    make 2100: np sc_base sc_ap sc_np np_for np_pp:of,from,into,about np_prt:up,out,over pass_raising prt:up,out,off prt_pp:for,with,to,of pp:for prt_wh np_stranded it_np impersonal irregular past=made
    malfunction 1: alone
    man 2: np ing=manning past=manned
    manage 99: control np alone
    mandate 2: np subjunctive
    maneuver 2: np_moved motion
    mangle 1: np
    manifest 3: np np_pp:as
    manipulate 16: np np_pp:into
    manoeuvre 1: np_moved motion
    manufacture 9: np np_pp:from
    map 9: np np_pp:to,into np_prt:out
    mar 2: np
    march 11: motion np_pp:to,into np_prt:off,out,away,back
    marinate 1: np alone
    mark 58: np np_pp:as np_prt:up,down,off,out sc_ap en_adj=-
    market 6: np np_pp:to,as
    marry 94: np alone np_pp:to np_prt:off pp:into en_adj=-
    marvel 5: pp:at that_only past=marveled,marvelled ing=marveling,marvelling
    mash 2: np np_prt:up np_pp:into
    mask 6: np en_adj=-
    masquerade 1: pp:as
    massacre 4: np
    massage 2: np np_pp:into
    master 5: np
    match 40: np alone np_pp:to np_prt:up prt:up prt_pp:with,to
    mate 2: alone pp:with
    materialise 1: alone there
    materialize 2: alone there
    matter 63: alone it_that pp:to it_to_that wh
    mature 3: alone pp:into
    maul 1: np
    maximise 2: np
    maximize 4: np
    mean 630: np that control np_raising np_pp:to,as ing for_to impersonal irregular past=meant action=-
    meander 4: motion
    measure 87: np wh np_prt:out,up prt:up prt_pp:to
    meddle 1: alone pp:in,with
    mediate 6: np alone
    medicate 6: np
    meditate 2: alone pp:on,about
    meet 310: np alone pp:with prt:up prt_pp:with irregular past=met ing_adj=- action=-
    mellow 1: alone np prt:out
    melt 14: alone np pp:into np_pp:into prt:away,down np_prt:down,away
    memorise 1: np
    memorize 2: np
    menace 1: np
    mend 2: np alone
    mention 110: np that np_pp:to,as to_that wh ing it_object
    mentor 1: np
    meow 1: alone pp:at
    merge 9: alone np pp:with,into np_pp:into prt:together
    merit 5: np_only
    mesmerise 1: np
    mesmerize 1: np
    mess 11: np_prt:up prt:up,around pp:with prt_pp:with
    message 2: np
    mew 1: alone
    miaow 1: alone
    microwave 1: np
    migrate 7: motion
    milk 2: np
    mill 4: np prt:around np_pp:into
    mime 1: np alone
    mimic 23: np past=mimicked ing=mimicking
    mince 1: np
    mind 45: np alone ing that sc_ing wh
    mine 2: np alone pp:for
    mingle 2: alone pp:with np_pp:with
    minimise 2: np
    minimize 5: np
    mirror 6: np
    misbehave 1: alone
    miscalculate 1: alone np
    misinterpret 1: np np_pp:as
    misjudge 1: np
    mislay 1: np past=mislaid
    mislead 6: np np_pp:into,about past=misled
    misplace 1: np
    mispronounce 1: np
    misread 1: np np_pp:as past=misread action=-
    misrepresent 4: np np_pp:as
    miss 130: np alone ing prt:out prt_pp:on np_prt:out ing_adj=-
    misspell 1: np past=misspelled,misspelt action=-
    mistake 9: np_pp:for np irregular past=mistook en=mistaken en_adj=-
    mistreat 1: np
    mistrust 1: np
    misunderstand 3: np alone past=misunderstood ing_adj=- action=-
    misuse 1: np
    mitigate 5: np
    mix 33: np np_pp:with,into alone pp:with np_prt:up,together np_then:in en_adj=-
    moan 3: alone pp:about,to quote that_only
    mob 1: np
    mobilise 1: np alone
    mobilize 2: np alone
    mock 3: np
    model 6: np np_pp:as alone past=modeled,modelled ing=modeling,modelling
    moderate 1: np
    modernise 1: np alone
    modernize 1: np alone
    modify 20: np
    moisten 1: np
    mold 2: np np_pp:into,from
    molest 1: np
    monitor 18: np wh
    moo 1: alone s=moos
    mop 2: np np_prt:up alone sc_ap
    mope 1: alone prt:around
    mortify 1: np it_np
    motivate 14: np np_control en_adj=-
    mould 1: np np_pp:into,from
    mount 14: np np_place prt:up
    mourn 2: np alone pp:for,over ing_adj=- action=-
    mouth 1: np quote
    move 350: motion np_moved np_control impersonal ing_adj=-
    mow 2: np alone np_prt:down en=mowed,mown
    muddle 1: np np_prt:up prt:through,along
    muffle 1: np
    mug 1: np
    mull 1: np_prt:over pp:over
    multiply 8: np alone np_prt:together
    mumble 2: alone np quote that_only pp:to,about np_pp:to to_that
    munch 1: np pp:on alone
    murder 14: np
    murmur 4: quote alone np that_only pp:to,about np_pp:to to_that
    muse 2: quote pp:on,about,over that_only
    muster 2: np np_prt:up
    mutate 4: alone pp:into
    mutilate 1: np
    mutter 5: quote np alone that_only pp:to,about np_pp:to to_that
    mystify 1: np it_np
    nab 1: np
    nag 2: np alone pp:at,about np_pp:about,into np_control
    nail 3: np np_pp:to,into np_prt:down,up,together sc_ap
    name 110: np sc_np np_pp:as sc_name
    nap 2: alone
    narrate 1: np np_pp:to
    narrow 5: np alone np_prt:down np_pp:to
    nauseate 1: np it_np
    navigate 3: np alone
    near 6: alone
    necessitate 2: np ing
    need 850: np raising np_want sc_pass sc_pp worth
    negate 1: np
    neglect 6: np control refuse en_adj=-
    negotiate 18: np alone pp:with,for,over,about pp_pp:with
    neigh 1: alone
    nest 5: alone
    nestle 1: place np_place
    net 1: np
    neutralise 1: np
    neutralize 1: np
    nibble 1: np pp:at,on alone
    nick 1: np
    nickname 4: sc_np sc_name
    nip 1: np pp:at
    nod 30: alone np pp:at,to prt:off
    nominate 5: np np_pp:as,to np_control sc_np
    note 130: that np wh quote np_prt:down
    notice 100: np that wh alone sc_ing sc_base np_pp:about
    notify 11: np np_pp:of,about np_that
    nourish 2: np
    nudge 2: np_motion
    numb 1: np
    number 10: np
    nurse 2: np alone
    nurture 2: np
    obey 8: np alone
    object 9: alone pp:to that_only quote
    obligate 1: np_control
    oblige 7: np_control np alone
    obliterate 4: np
    obscure 3: np
    observe 90: np that wh sc_ing sc_base quote alone pass_raising to_that
    obsess 2: np pp:about,over en_adj=-
    obstruct 2: np
    obtain 87: np np_pp:from
    occupy 32: np en_adj=-
    occur 130: alone pp:to it_to_that there past=occurred ing=occurring
    offend 5: np it_np alone en_adj=-
    offer 250: np np_np np_pp:to,as control np_prt:up impersonal action=-
    offset 9: np past=offset ing=offsetting
    oil 1: np
    omit 11: np np_pp:from control past=omitted ing=omitting
    ooze 4: motion np_only pp:with,from
    open 250: np alone np_prt:up prt:up np_pp:to pp:into,to ing_adj=- action=-
    operate 55: alone np pp:on,as
    oppose 29: np ing
    oppress 2: np en_adj=-
    opt 9: pp:for control prt:out,in prt_pp:of
    optimise 1: np
    optimize 2: np
    orbit 2: np alone
    ordain 4: np sc_np np_pp:as subjunctive
    order 60: np np_raising np_pp:from,to np_np alone subjunctive quote sc_pass np_prt:out,back np_then:around sc_pp
    organise 11: np alone np_pp:into en_adj=-
    organize 43: np alone np_pp:into en_adj=-
    orient 23: np np_pp:to
    originate 13: place pp:from,in,with,as np
    oust 2: np np_pp:from
    outdo 1: np s=outdoes past=outdid en=outdone
    outgrow 1: np past=outgrew en=outgrown
    outlast 1: np
    outlaw 1: np
    outline 14: np wh np_pp:to
    outlive 4: np
    outnumber 2: np
    outrage 2: np it_np en_adj=-
    outrun 1: np past=outran en=outrun ing=outrunning
    outsmart 1: np
    outweigh 5: np
    outwit 1: np past=outwitted ing=outwitting
    overcharge 1: np np_np alone
    overcome 18: np irregular past=overcame en=overcome
    overcook 1: np en_adj=-
    overdo 4: np s=overdoes past=overdid en=overdone
    overeat 1: alone past=overate en=overeaten
    overestimate 1: np wh
    overflow 2: alone pp:with,into np
    overhaul 1: np
    overhear 2: np sc_ing sc_base that alone past=overheard
    overheat 1: alone np
    overlap 2: alone np pp:with past=overlapped ing=overlapping
    overload 4: np
    overlook 10: np
    overpower 1: np
    overreact 1: alone pp:to
    override 2: np past=overrode en=overridden
    overrule 1: np
    overrun 1: np past=overran en=overrun ing=overrunning
    oversee 5: np irregular past=oversaw en=overseen ing=overseeing
    overshadow 4: np
    oversleep 1: alone past=overslept
    overtake 2: np alone past=overtook en=overtaken
    overthrow 2: np past=overthrew en=overthrown
    overturn 2: np alone
    overwhelm 5: np
    owe 26: np_np np np_pp:to it_object
    own 66: np prt:up prt_pp:to stative
    pace 4: motion np
    pacify 1: np
    pack 28: np alone np_pp:into np_place np_prt:up,away,off np_then:in prt:up np_for pp:into en_adj=-
    package 2: np np_prt:up np_pp:as
    pad 5: np motion np_prt:out
    paddle 1: motion np_moved
    page 1: np
    pain 1: it_np
    paint 40: np alone sc_ap np_for np_pp:as sc_np ing_adj=- action=-
    pair 10: np np_prt:up,off prt:up,off
    pamper 1: np
    panic 3: alone np pp:about past=panicked ing=panicking
    pant 2: alone
    parachute 1: motion
    parade 1: motion np
    paralyse 1: np en_adj=-
    paralyze 2: np en_adj=-
    paraphrase 1: np np_pp:as
    pardon 2: np
    pare 1: np np_prt:down
    park 22: np alone np_place ing_adj=- action=-
    parse 1: np np_pp:as
    part 5: alone pp:with,from np
    partake 1: pp:of,in past=partook en=partaken
    participate 39: pp:in alone
    party 2: alone
    pass 160: np_motion motion np_np pp:for,as np_pp:as prt_pp:to
    paste 2: np_place np np_pp:into,to np_prt:in,together,up
    pat 5: np np_prt:down sc_ap
    patch 2: np np_prt:up,together
    patent 1: np
    patrol 2: np alone past=patrolled ing=patrolling
    patronise 1: np
    patronize 1: np
    pause 16: alone np
    pave 2: np
    paw 1: np pp:at
    pawn 1: np
    pay 330: np pp:for alone np_np np_pp:to,for,into np_prt:back,off,out,down np_then:in prt:off,up np_control it_inf np_stranded irregular past=paid
    peak 6: alone
    peck 1: np pp:at alone
    pedal 1: motion np_moved past=pedaled,pedalled ing=pedaling,pedalling
    peddle 1: np np_pp:to
    pee 2: alone ing=peeing
    peek 2: alone pp:at,into,through prt:in,out
    peel 8: np alone np_prt:off,away,back prt:off,away np_pp:from np_for
    peep 1: alone pp:at,into,through prt:out,in
    peer 7: pp:at,into,through,over prt:out,in,down,up,around
    pelt 1: np
    pen 1: np np_prt:in,up
    penalise 1: np
    penalize 4: np
    penetrate 4: np pp:into,through,to
    pepper 1: np_pp:with
    perceive 30: np np_pp:as that np_raising
    perch 2: place np_place
    perfect 2: np
    perform 96: np alone
    perish 2: alone
    perjure 1: reflexive
    permeate 4: np pp:through
    permit 36: np np_raising np_np ing past=permitted ing=permitting
    perpetuate 2: np
    perplex 1: np it_np en_adj=-
    persecute 8: np
    persevere 1: alone pp:with,in
    persist 6: alone pp:in,with there
    perspire 1: alone
    persuade 25: np_control np np_that np_pp:of
    pertain 2: pp:to
    perturb 1: np it_np
    peruse 1: np
    pervade 1: np
    pester 1: np np_pp:about,into np_control
    pet 2: np
    petition 1: np np_control pp:for control
    petrify 1: np
    phase 2: np_prt:out,in
    phone 11: np alone np_prt:up,back np_then:in prt:back,in np_pp:about
    photocopy 1: np
    photograph 9: np sc_ing
    phrase 4: np np_pp:as
    pick 180: np np_prt:up,out,off,apart pp:on,at prt:up np_for np_pp:from,as np_control prt_pp:on impersonal
    pickle 1: np
    picnic 4: alone past=picnicked ing=picnicking
    picture 5: np sc_ing np_pp:as wh ing
    piece 1: np_prt:together
    pierce 2: np pp:through
    pile 9: np_place np_pp:with,into np_prt:up,on prt:up,in,out pp:into
    pilfer 1: np np_pp:from
    pilot 1: np
    pin 5: np_pp:to,on,against np_place np_prt:down,up,back,together,on
    pinch 2: np alone np_pp:from np_prt:off
    pine 1: pp:for prt:away
    pinpoint 1: np wh
    pioneer 5: np
    piss 4: np_prt:off alone prt:off
    pit 1: np
    pitch 5: np alone np_pp:to,into np_np prt:in
    pity 2: np
    placate 4: np
    place 120: np_place np_pp:into np
    plagiarise 1: np alone
    plagiarize 4: np alone
    plague 6: np
    plan 120: control np pp:on,for alone wh for_to np_prt:out it_passive
    plant 18: np np_place
    plaster 1: np np_pp:to
    plat 6: np
    play 390: np alone pp:with,for,against,on,at,to np_pp:to np_np np_prt:back,down,out,up prt:around,along,out,on prt_pp:with
    plead 10: pp:with,for pp_control:with result quote pp_pp:with that_only alone past=pleaded,pled
    please 32: np alone it_np en_adj=- ing_adj=-
    pledge 5: control np np_pp:to that np_np
    plod 1: motion
    plop 1: np_place prt:down np_prt:down pp:into,on
    plot 4: np control alone pp:against,with
    plough 4: np alone pp:through,into np_pp:into
    plow 2: np alone pp:through,into np_pp:into
    pluck 2: np np_pp:from pp:at np_prt:out,up,off
    plug 5: np_prt:in,up np_pp:into np pp:into
    plummet 2: motion
    plunder 1: np
    plunge 8: motion np_pp:into,in
    ply 4: np
    poach 1: np np_for
    pocket 1: np
    point 110: pp:to,at prt_that np_prt:out np_pp:at,to alone np prt_wh prt:up,down,out,back prt_pp:to en_adj=-
    poison 4: np
    poke 4: np pp:at np_pp:into prt:around,out np_prt:out
    police 1: np
    polish 6: np np_prt:off,up sc_ap en_adj=-
    poll 1: np
    pollute 5: np en_adj=-
    ponder 3: np wh pp:over,on,about alone
    pool 1: np alone
    pop 14: motion np np_place np_pp:into np_prt:out np_then:in result sc_ap
    populate 5: np
    pore 1: pp:over,through
    portray 14: np np_pp:as
    pose 26: np alone pp:as,for np_pp:to
    posit 4: np that
    position 6: np_place np np_pp:as
    possess 22: np stative
    post 32: np np_pp:to alone pp:about np_np np_prt:up
    postpone 6: np ing np_pp:to
    postulate 1: np that
    pounce 1: alone pp:on
    pound 5: np alone pp:on,at np_pp:into sc_ap
    pour 32: np np_place np_pp:into,from np_for np_prt:out,in,away,back,off pp:into,from,through,over prt:in,out,down weather
    pout 1: alone
    powder 1: np
    power 4: np np_prt:up,down
    practice 22: np alone ing
    practise 9: np alone ing
    praise 9: np np_pp:for,as,to
    prance 1: motion
    pray 24: alone pp:for,to that pp_pp:to control for_to
    preach 11: alone np pp:to,about,against np_pp:to that_only
    precede 8: np
    preclude 2: np np_pp:from ing
    predict 36: np that wh np_raising
    prefer 45: np control np_pp:to ing np_want for_to that subjunctive sc_ap sc_pass stative past=preferred ing=preferring
    preoccupy 1: np en_adj=-
    prepare 77: np pp:for control np_control alone np_for impersonal en_adj=-
    prescribe 5: np np_pp:to np_np
    present 110: np np_pp:to,with,as
    preserve 48: np
    preside 2: pp:over,at alone
    press 33: np pp:on,for,against np_pp:to,into,about np_control np_prt:down,together,in prt:on,down,forward sc_ap
    pressure 3: np_control np np_pp:into
    presume 15: that np_raising so sc_ap control np
    presuppose 1: np that
    pretend 19: control what that alone
    prevail 15: alone pp:over,against,on pp_control:on
    prevent 66: np np_pp:from sc_ing
    prey 1: pp:on
    price 6: np
    prick 1: np np_prt:up
    pride 1: np_pp:on
    print 25: np np_prt:out,off,up alone
    prioritise 1: np
    prioritize 2: np
    prize 1: np
    probe 2: np pp:into,for alone
    proceed 30: motion control pp:with action=-
    process 15: np np_pp:into
    proclaim 7: np that sc_np sc_ap np_raising quote to_that np_pp:to
    procrastinate 1: alone
    procure 1: np np_pp:from
    prod 1: np pp:at np_control np_pp:into
    produce 180: np np_pp:from
    profess 1: np control that_only
    profit 6: pp:from,by alone
    program 4: np np_control alone impersonal past=programmed ing=programming
    programme 1: np np_control impersonal
    progress 9: alone pp:to,into
    prohibit 7: np np_pp:from ing
    project 8: np np_pp:into,to that pass_raising alone
    proliferate 1: alone
    prolong 5: np
    promise 52: control that np np_np np_that np_promise np_pp:to alone quote impersonal ing_adj=-
    promote 73: np np_pp:to,as
    prompt 25: np np_control
    pronounce 22: np sc_ap sc_np np_pp:as
    proofread 1: np alone past=proofread
    prop 2: np_prt:up np_place np_pp:against sc_ap
    propel 2: np_motion past=propelled ing=propelling
    propose 96: np that subjunctive control ing np_pp:to,as pp:to alone to_that it_passive
    prosecute 3: np alone
    prosper 2: alone
    protect 130: np np_pp:from pp:against
    protest 12: alone np pp:against,about,at,to that_only quote
    protrude 1: pp:from,into,through alone
    prove 85: np that raising ap np_raising sc_ap np_pp:to to_that wh en=proved,proven
    provide 360: np np_pp:with,for,to pp:for that_only
    provoke 12: np np_pp:into,to np_control
    prowl 1: motion np
    prune 1: np np_prt:back
    pry 2: alone pp:into sc_ap np_pp:from np_prt:off,apart,out
    publicise 1: np
    publicize 4: np
    publish 150: np alone np_pp:as
    puff 2: alone pp:on,at np_prt:out,up prt:up,away
    puke 1: alone prt:up np_prt:up
    pull 130: np_motion pp:on,at,into alone prt:up,out,over,away,back,in,through,together,off np_prt:apart,together,on np_pp:from sc_ap prt_pp:of,to,from
    pulse 1: alone pp:with
    pulverize 1: np
    pummel 1: np past=pummeled,pummelled ing=pummeling,pummelling
    pump 5: np_moved alone np_pp:from sc_ap
    punch 9: np np_prt:in,out pp:at np_pp:into
    puncture 4: np
    punish 10: np np_pp:for
    purchase 32: np np_pp:from
    purge 1: np np_pp:of,from
    purify 1: np np_pp:of
    purport 4: control
    purr 1: alone quote
    purse 1: np
    pursue 31: np
    push 93: np_motion alone pp:for,on,against,at,through sc_ap np_control prt:on,forward,back,through,in,off
    put 600: np_place np_prt:on,down,up,away,back,out,off,in,together,aside,forward,through np_pp:into,through prt_pp:with irregular past=put
    puzzle 3: np it_np pp:over,about np_prt:out en_adj=-
    quack 1: alone
    quadruple 1: alone np
    quake 1: alone
    qualify 17: alone pp:for,as np np_pp:as np_control control en_adj=-
    quantify 5: np pp:over
    quarrel 2: alone pp:with,about,over pp_pp:with past=quarreled,quarrelled ing=quarreling,quarrelling
    quash 1: np
    quell 1: np
    quench 1: np
    query 1: np wh quote
    question 28: np wh np_pp:about
    queue 2: alone prt:up pp:for ing=queuing,queueing
    quibble 1: alone pp:about,over,with pp_pp:with
    quicken 1: alone np
    quiet 2: np prt:down np_prt:down
    quieten 1: np prt:down np_prt:down
    quip 1: quote that_only past=quipped ing=quipping
    quit 22: alone np ing_raising irregular past=quit ing=quitting
    quiver 1: alone
    quiz 1: np np_pp:about s=quizzes past=quizzed ing=quizzing
    quote 30: np pp:from np_pp:as,to,from np_np
    race 12: motion np_moved pp:against ing_adj=-
    radiate 2: np pp:from prt:out
    rage 2: alone pp:against,at,about prt:on
    raid 6: np
    rain 10: weather prt:down
    raise 130: np np_pp:to,from,as np_prt:up
    rake 2: np np_prt:up np_then:in np_pp:into alone
    rally 3: alone np prt:around pp:to
    ram 2: np np_pp:into pp:into
    ramble 1: motion prt:on pp:about prt_pp:about
    range 22: pp_pp:from pp:from,over,in
    rank 27: np np_pp:as pp:as place result action=-
    ransack 1: np
    rant 1: alone pp:about,at,against pp_pp:to
    rap 2: pp:on,at alone np
    rape 5: np
    rate 14: np np_pp:as sc_ap sc_np pp:as action=-
    ratify 2: np
    ration 1: np
    rationalize 1: np
    rattle 3: alone np np_prt:off prt:around,on
    ravage 1: np
    rave 1: pp:about alone pp_pp:to
    reach 150: np pp:for,into,to prt:out,up,down,over,in,back prt_pp:to,for np_prt:out
    react 23: alone pp:to,with,against
    read 270: np alone pp:about,to,from,through,of np_pp:to,about,into,as np_np wh np_prt:out,back,off np_then:over,through prt:on prt_pp:on quote that_only irregular past=read ing_adj=- action=-
    readjust 1: np alone pp:to
    reaffirm 6: np that_only
    realise 33: that np wh
    realize 95: that np wh
    reap 2: np np_pp:from
    reappear 2: alone there
    rear 2: np prt:up
    rearrange 2: np np_pp:into
    reason 10: that pp:with,about alone quote
    reassure 5: np np_that np_pp:about,of it_np
    rebel 9: alone pp:against past=rebelled ing=rebelling
    rebound 1: alone
    rebuild 12: np alone irregular past=rebuilt
    rebuke 1: np
    recall 40: np that wh ing sc_ing quote alone
    recapture 1: np
    recede 2: alone pp:into
    receive 240: np np_pp:from,as
    recharge 1: np alone
    recite 6: np np_pp:to alone
    reckon 9: that what so np_raising pp:with,on
    reclaim 5: np np_pp:from
    recline 1: alone
    recognise 29: np that np_pp:as wh np_raising
    recognize 88: np that np_pp:as wh np_raising
    recoil 1: alone pp:from,at
    recollect 4: np that wh ing
    recommend 50: np subjunctive that np_pp:to,as ing to_that
    reconcile 2: np np_pp:to alone pp:with
    reconsider 2: np alone wh ing
    reconstruct 2: np wh np_pp:from
    record 58: np that wh alone sc_ing np_pp:as ing_adj=- action=-
    recount 6: np np_pp:to wh
    recover 32: alone pp:from np np_pp:from
    recreate 11: np
    recruit 11: np np_pp:to,as,from,into np_control alone
    rectify 1: np
    recuperate 1: alone pp:from
    recur 8: alone past=recurred ing=recurring
    recycle 6: np alone np_pp:into
    redden 1: alone np
    redecorate 1: np alone
    redeem 2: np
    redefine 2: np np_pp:as
    redesign 6: np
    redirect 1: np np_pp:to
    rediscover 1: np
    redo 1: np s=redoes past=redid en=redone
    reduce 120: np np_pp:to,from pp:to
    reek 1: pp:of alone
    reel 2: alone np_prt:in,off pp:from
    reelect 1: np sc_np np_pp:as,to
    refer 66: pp:to np_pp:to pp_pp:to prt_pp:to past=referred ing=referring
    refill 1: np
    refine 6: np np_pp:into en_adj=-
    reflect 78: np pp:on,about that_only wh alone np_prt:back
    reform 3: np alone
    refrain 2: pp:from
    refresh 2: np
    refrigerate 1: np
    refuel 1: alone np past=refueled,refuelled ing=refueling,refuelling
    refund 1: np np_np np_pp:to
    refuse 72: control np alone np_np impersonal refuse
    refute 1: np
    regain 5: np
    regard 50: np_pp:as,with
    register 22: np alone pp:for,with,as np_pp:as
    regret 10: np ing that_only control doubt it_object avoid past=regretted ing=regretting
    regulate 8: np
    rehearse 2: np alone
    reheat 1: np
    reign 5: alone pp:over
    reimburse 1: np np_np
    rein 1: np_prt:in
    reinforce 14: np
    reinstate 1: np np_pp:as
    reiterate 2: np that_only to_that
    reject 45: np np_pp:as
    rejoice 2: alone pp:at,in,over that_only
    rejoin 1: np
    relate 54: pp:to np_pp:to np en_adj=-
    relax 22: alone np it_np en_adj=- ing_adj=-
    relay 2: np np_pp:to
    release 81: np np_pp:from,to,into,as
    relegate 1: np_pp:to np
    relent 1: alone
    relieve 10: np np_pp:of it_np en_adj=-
    relinquish 1: np np_pp:to
    relish 2: np ing
    relive 1: np
    reload 1: np alone
    relocate 6: alone pp:to np np_pp:to
    rely 43: pp:on pp_control:on pp_pp:on pp_it
    remain 180: ap alone np_only there raising pp:of role so where
    remake 1: np past=remade
    remark 12: that_only quote pp:on,about to_that
    remarry 1: alone np
    remedy 1: np
    remember 240: np that wh alone ing control sc_ing np_pp:as,about pp:about
    remind 44: np_pp:of,about np_that np_control np np_wh
    reminisce 1: alone pp:about pp_pp:with
    remodel 1: np past=remodeled,remodelled ing=remodeling,remodelling
    remove 81: np np_pp:from
    rename 5: np sc_np np_pp:as,to sc_name
    render 11: sc_ap np np_pp:to,into,as
    renew 9: np
    renounce 1: np
    renovate 5: np
    rent 20: np np_pp:to,from np_np np_prt:out alone
    reopen 2: np alone
    reorganise 1: np alone
    reorganize 1: np alone np_pp:into
    repair 9: np
    repay 3: np np_np np_pp:to past=repaid
    repeal 2: np
    repeat 57: np that_only quote np_pp:to to_that alone
    repel 1: np past=repelled ing=repelling
    repent 1: alone pp:of np
    rephrase 1: np
    replace 75: np np_pp:with,by,as
    replenish 1: np
    replicate 6: np alone
    reply 34: quote alone pp:to that_only to_that np_only
    report 140: np that np_pp:to,as pp:on,to to_that wh ing np_raising quote alone prt:back sc_ap
    represent 120: np np_pp:as,to
    repress 1: np
    reprimand 1: np
    reproach 1: np
    reproduce 21: np alone
    repudiate 1: np
    repulse 1: np
    repute 1: pass_raising
    request 30: np subjunctive np_control np_pp:from,of control
    require 210: np np_raising subjunctive np_pp:of,from impersonal worth
    reread 1: np past=reread
    reschedule 1: np alone
    rescind 6: np
    rescue 25: np np_pp:from
    research 9: np alone wh pp:into
    resemble 20: np_only stative
    resent 4: np ing that_only sc_ing it_object
    reserve 16: np np_for en_adj=-
    reset 2: np past=reset ing=resetting
    reside 14: place there
    resign 18: alone pp:from,as np np_pp:to
    resist 16: np alone ing avoid
    resolve 21: np control that_only np_pp:into it_passive
    resonate 2: alone pp:with
    resort 3: pp:to
    resound 1: alone pp:with
    respect 25: np np_pp:as en_adj=-
    respond 71: pp:to alone that_only quote
    rest 32: alone np np_place pp:on,with,against en_adj=-
    restart 1: np alone
    restate 1: np
    restore 16: np np_pp:to
    restrain 3: np np_pp:from
    restrict 18: np np_pp:to,from
    result 77: pp:in,from alone there
    resume 8: np alone ing
    resurrect 1: np
    retain 21: np
    retaliate 4: alone pp:against
    retell 1: np np_pp:to past=retold
    rethink 2: np past=rethought
    retire 32: alone pp:from,to,as np en_adj=-
    retort 1: quote that_only
    retrace 1: np
    retract 1: np alone
    retreat 8: motion
    retrieve 8: np np_pp:from
    return 210: alone pp:to,from np np_pp:to there
    reunite 2: np alone pp:with
    reuse 4: np
    reveal 79: np that wh np_pp:to,as,about to_that np_raising
    revel 1: pp:in past=reveled,revelled ing=reveling,revelling
    reverberate 1: alone pp:with,through
    revere 1: np np_pp:as
    reverse 12: np alone pp:into
    revert 2: pp:to prt_pp:to
    review 34: np wh
    revise 5: np alone
    revisit 8: np
    revive 4: np alone
    revoke 1: np
    revolt 1: alone pp:against np it_np ing_adj=-
    revolutionize 4: np
    revolve 6: alone
    reward 6: np
    rewind 1: np alone past=rewound
    rewrite 2: np np_pp:as past=rewrote en=rewritten
    rhyme 1: alone pp:with np_pp:with
    rid 6: np_pp:of irregular past=rid
    ride 41: np motion np_pp:to,into np_prt:out pp:on,in irregular past=rode en=ridden
    ridicule 1: np np_pp:as
    rig 2: np np_prt:up
    ring 34: alone np np_prt:up,back prt:out,up,back,off pp:for,with irregular past=rang en=rung
    rinse 2: np np_prt:out,off,away np_pp:from sc_ap
    riot 1: alone
    rip 9: np alone np_prt:up,off,out,apart,down,away np_pp:from,to,into sc_ap pp:through,into result prt:apart,off
    ripen 1: alone np
    ripple 1: alone
    rise 100: alone pp:to,from,into,against prt:up there irregular past=rose en=risen
    risk 12: np ing
    rival 1: np_only past=rivaled,rivalled ing=rivaling,rivalling
    roam 6: motion np_only
    roar 4: alone pp:at,with,into quote np prt:off,away
    roast 3: np alone np_for
    rob 13: np np_pp:of
    rock 6: alone np np_pp:to
    roll 48: motion np_moved result sc_ap
    romp 1: motion
    root 3: pp:for np_pp:in np_prt:out prt:around
    rope 1: np np_pp:into,to np_prt:in,off,together
    rot 2: alone np prt:away
    rotate 7: alone np
    roughen 6: np alone
    round 5: np np_prt:up,down,off,out
    rouse 1: np np_pp:from,to
    route 6: np np_pp:to
    row 2: motion np_moved
    rub 12: np np_pp:into np_prt:off,in,out,together,down pp:against,at prt:off sc_ap
    ruffle 1: np
    ruin 9: np en_adj=-
    rule 34: np alone that np_prt:out pp:on,over,against sc_ap ing_adj=- action=-
    rumble 2: alone
    rummage 1: pp:through,in,for prt:around
    rumor 1: pass_raising
    rumour 1: pass_raising
    run 430: motion np pp:for,after,against,on,over,through,from prt_pp:of,with,against,on np_prt:over,down,up,off np_pp:into,to result purposeful np_prt:up irregular past=ran en=run ing_adj=-
    rupture 1: np alone
    rush 22: motion np_moved control
    rust 1: alone prt:away
    rustle 1: alone np np_prt:up
    sabotage 1: np
    sack 2: np
    sacrifice 11: np np_pp:to
    sadden 1: np it_np en_adj=-
    saddle 1: np np_prt:up
    safeguard 2: np np_pp:from
    sag 1: alone
    sail 9: motion np_moved
    salt 1: np
    salute 5: np alone
    salvage 1: np np_pp:from
    sample 9: np
    sanction 2: np
    sand 1: np np_prt:down,off sc_ap
    satisfy 22: np it_np np_that en_adj=-
    saturate 1: np
    saunter 1: motion
    saute 1: np past=sauteed ing=sauteing
    save 110: np np_pp:from np_np alone prt:up np_prt:up pp:for,on ing_adj=- action=-
    savor 1: np
    savour 1: np
    saw 6: np_prt:off,up,down np_pp:into,in en=sawn,sawed
    say 3400: that quote np np_pp:to,about,of wh to_that so pass_raising control for_to irregular past=said action=-
    scald 1: np
    scale 2: np np_prt:back,down,up
    scamper 1: motion
    scan 22: np np_pp:into np_prt:in
    scandalize 1: np it_np
    scar 1: np
    scare 14: np it_np np_prt:away,off np_pp:into,to alone sc_ap en_adj=-
    scatter 5: np alone np_place np_then:around en_adj=-
    schedule 24: np np_raising
    scheme 1: alone control pp:against
    scoff 1: pp:at alone quote
    scold 2: np np_pp:about quote action=-
    scoop 2: np_prt:up,out np_pp:into,from np
    scoot 1: motion
    scorch 1: np
    score 54: np alone
    scorn 1: np
    scour 1: np sc_ap
    scout 1: np pp:for np_prt:out prt:around
    scowl 1: alone pp:at
    scramble 4: motion np control pp:for
    scrap 5: np
    scrape 3: np np_pp:from,into np_prt:off,away,together,up,out sc_ap pp:against,at prt:through
    scratch 6: np alone pp:at np_prt:out,off np_pp:into
    scrawl 1: np np_place
    scream 21: alone pp:at,for,about,to quote that_only np_pp:at,to pp_control:at prt:out np_prt:out to_that
    screech 1: alone quote pp:at,to
    screen 4: np np_pp:from np_prt:out,off
    screw 7: np_prt:up,on,in,down,together,over np prt:up,around np_pp:to,into
    scribble 2: np alone np_prt:down,out np_for
    scroll 2: prt:down,up,back pp:through,to alone
    scrub 2: np alone sc_ap np_prt:off,out,down np_pp:from
    scrutinise 1: np
    scrutinize 1: np
    sculpt 1: np np_pp:from,into alone
    scurry 1: motion
    scuttle 1: motion np
    seal 7: np np_prt:off,up,in sc_ap
    sear 1: np np_pp:into
    search 44: pp:for,through np np_pp:for alone np_prt:out
    season 2: np
    seat 11: np np_place en_adj=-
    secrete 1: np
    secure 18: np np_pp:to,from np_np
    sedate 1: np
    seduce 2: np np_pp:into
    see 2000: np sc_base that wh sc_ing alone np_pp:as,to sc_pass pp:to,about,through,into pass_raising np_prt:off,out np_then:through pp_it irregular past=saw en=seen ing=seeing
    seek 97: np control np_prt:out np_pp:from impersonal irregular past=sought
    seem 440: raising ap it_that pp:like as_if so counted stative
    seep 1: pp:into,through,from prt:in,out,away
    seethe 1: alone pp:with
    segment 6: np np_pp:into
    segregate 1: np np_pp:from,into
    seize 19: np np_pp:from pp:on prt:up
    select 43: np np_pp:from,as np_control pp:for,from impersonal
    sell 150: np np_pp:to,as np_np alone pp:to np_prt:off,back,out prt:out prt_pp:of irregular past=sold
    send 220: np_motion np_np pp:for sc_ing np_control prt_pp:for impersonal irregular past=sent
    sense 10: np that wh sc_ing
    sentence 6: np_pp:to np np_control
    separate 29: np np_pp:from,into alone pp:from,into np_prt:out
    serenade 1: np
    serve 180: np pp:as alone np_np np_pp:to control np_prt:up,out sc_ap impersonal ing_adj=- action=-
    service 5: np
    set 270: np np_place np_prt:up,off,down,aside,out,back,apart np_pp:to,as prt:out,off,in sc_ap pp:about prt_pp:for,on impersonal irregular past=set action=-
    settle 44: np alone prt:down,in,back,up pp:for,on,into,with np_prt:down prt_pp:to,into wh
    sever 2: np np_pp:from
    sew 3: np alone np_pp:to,into np_prt:up,together np_then:on np_np en=sewn,sewed
    shade 1: np np_pp:from np_prt:in
    shadow 1: np
    shake 55: np alone np_prt:off,up,out np_pp:from,into sc_ap irregular past=shook en=shaken en_adj=-
    shame 1: np np_pp:into it_np
    shampoo 1: np s=shampoos
    shape 15: np np_pp:into,from prt:up
    share 100: np np_pp:with alone pp:in np_prt:out
    sharpen 2: np alone
    shatter 4: np alone pp:into np_pp:into,to
    shave 5: alone np np_prt:off np_pp:from
    shear 1: np np_prt:off en=shorn,sheared
    shed 10: np irregular past=shed
    shell 1: np np_prt:out
    shelter 5: np np_pp:from alone
    shelve 1: np
    shield 2: np np_pp:from
    shift 21: motion np_moved
    shimmer 1: alone
    shine 11: alone np np_pp:into pp:into,through prt:through,down,out past=shone,shined
    ship 9: np np_pp:to np_np np_prt:out,off,back,in
    shiver 3: alone
    shock 11: np it_np np_pp:into en_adj=-
    shoo 1: np_prt:away,off,out np_pp:into,from s=shoos
    shoot 70: np alone pp:at,for,into,through,to np_pp:into,to np_prt:down,off,up prt:up,out,off,back,forward sc_ap irregular past=shot ing_adj=- action=-
    shop 17: alone pp:for prt:around
    shoplift 1: alone np
    shorten 2: np alone np_pp:to
    shoulder 1: np np_prt:aside
    shout 27: alone quote pp:at,to,for,about np that_only np_pp:to to_that np_prt:out,down prt:out,back pp_control:at,to
    shove 6: np_moved alone pp:at,against sc_ap
    shovel 1: np_moved alone sc_ap past=shoveled,shovelled ing=shoveling,shovelling
    show 510: np that np_np np_pp:to,into,as wh np_wh np_that prt:up,off,through np_prt:off,around,in,out,up np_raising sc_ing to_that en=shown,showed
    showcase 2: np
    shower 2: alone np_pp:with,on
    shred 1: np np_pp:into
    shriek 2: alone quote pp:at that_only np
    shrink 5: alone np pp:from,to,into np_pp:to prt:back,away irregular past=shrank,shrunk en=shrunk
    shrivel 1: alone prt:up np past=shriveled,shrivelled ing=shriveling,shrivelling
    shroud 4: np
    shrug 12: alone np np_prt:off
    shudder 2: alone pp:at
    shuffle 6: motion np np_then:around
    shun 1: np
    shut 40: np alone prt:up,down,off np_prt:down,off,up,out,in,away irregular past=shut en_adj=-
    shuttle 1: np_moved motion
    shy 1: prt_pp:from prt:away
    sicken 1: np it_np
    side 2: pp:with,against
    sift 2: np pp:through np_pp:into,from np_prt:out
    sigh 10: alone quote
    sight 1: np action=-
    sign 55: np alone prt:up,in,on,off,out np_prt:up,away,out np_then:over,in pp:for,with prt_pp:for,to,on
    signal 17: np that pp:to alone np_control pp_control:to for_to np_pp:to to_that past=signaled,signalled ing=signaling,signalling
    signify 2: np that
    silence 2: np
    simmer 2: alone np prt:down
    simplify 10: np np_pp:to
    simulate 9: np
    sin 1: alone pp:against
    sing 49: alone np pp:to,about,of np_pp:to np_np prt:along,out pp_pp:to quote irregular past=sang en=sung
    singe 1: np ing=singeing
    single 2: np_prt:out
    sink 18: alone np pp:into,to prt:in,down np_pp:into irregular past=sank,sunk en=sunk
    sip 5: np pp:at,on,from
    sit 270: alone prt:down,up,back,around pp:on,in,through,for result there np_place np_prt:down,out prt_pp:to,on posture where irregular past=sat
    situate 19: np_place
    size 1: np_prt:up
    sizzle 1: alone
    skate 2: motion
    sketch 2: np alone np_prt:out np_then:in
    ski 3: motion s=skis past=skied ing=skiing
    skid 1: motion
    skim 2: np pp:through,over np_prt:off np_pp:from
    skin 1: np
    skip 11: np motion pp:over
    skirt 1: np
    slacken 1: alone np prt:off
    slam 8: np alone np_pp:into pp:into,against np_prt:down np_then:on sc_ap result
    slander 1: np
    slant 1: alone np
    slap 5: np np_place pp:at,against np_prt:down,on,around,together
    slash 2: np pp:at np_pp:to sc_ap
    slather 1: np_pp:with,on,in,over
    slaughter 2: np
    slave 1: prt:away pp:over
    slay 2: np past=slew en=slain
    sled 1: motion
    sleep 78: alone pp:in,on,with,through prt:in,over,around np_prt:off,away where irregular past=slept
    sleet 1: weather
    slice 5: np np_pp:into,from np_prt:off,up pp:through,into np_for sc_ap alone
    slide 28: motion np_moved np_for result sc_ap irregular past=slid
    slim 1: prt:down
    sling 1: np_motion past=slung
    slink 1: motion past=slunk
    slip 31: motion np_place np_pp:into,to np_prt:off,out np_then:on,in np_np
    slit 1: np sc_ap past=slit
    slither 1: motion
    slope 1: alone prt:down,up,away pp:to
    slosh 1: motion np_place
    slouch 1: alone
    slow 18: prt:down,up np_prt:down,up alone np pp:to
    slug 1: np
    slumber 1: alone
    slump 2: alone pp:into,to prt:down,over,forward,back
    slur 1: np
    slurp 1: np alone np_prt:up,down
    smack 6: np pp:of,into np_pp:into
    smash 9: np np_pp:into,to alone pp:into,through,against np_prt:up,down np_then:in sc_ap
    smear 2: np_place np alone
    smell 19: np ap pp:of,like alone as_if sc_ing that past=smelled,smelt
    smile 60: alone pp:at,to,about,on prt:back
    smirk 1: alone pp:at
    smite 1: np past=smote en=smitten
    smoke 19: alone np np_prt:out
    smolder 1: alone
    smooth 2: np np_prt:out,over,down,back s=smooths,smoothes
    smother 1: np
    smoulder 1: alone
    smudge 1: np alone
    smuggle 2: np_motion
    snack 1: alone pp:on
    snag 1: np
    snap 12: alone np pp:at,into quote np_prt:up,off prt:off,back result sc_ap prt_pp:of
    snare 1: np
    snarl 1: alone pp:at quote
    snatch 3: np np_pp:from np_prt:up,away,back pp:at
    sneak 5: motion np_moved prt_pp:on np_for past=sneaked,snuck
    sneer 1: alone pp:at quote
    sneeze 2: alone pp:into
    snicker 1: alone pp:at,about
    sniff 3: alone np pp:at np_prt:out prt:around
    sniffle 1: alone
    snigger 1: alone pp:at,about
    snip 1: np np_prt:off pp:at
    snoop 1: alone prt:around pp:on,into
    snooze 1: alone
    snore 2: alone
    snort 2: alone quote np pp:at
    snow 3: weather
    snub 1: np
    snuff 1: np_prt:out
    snuggle 1: alone prt:up,down pp:into prt_pp:to,with
    soak 8: np alone np_prt:up,off pp:into,through prt:in,through en_adj=-
    soar 7: motion
    sob 2: alone quote np_pp:to
    sober 1: prt:up np_prt:up
    socialise 1: alone pp:with
    socialize 5: alone pp:with
    sock 1: np
    soften 3: np alone np_prt:up prt:up
    soil 1: np
    solicit 2: np np_pp:from
    solidify 1: alone np pp:into
    solve 40: np
    soothe 2: np
    sort 20: np_prt:out np np_pp:into,from pp:through prt_wh
    sound 86: ap pp:like as_if alone np_prt:out prt:off counted
    sour 1: alone np
    sow 2: np np_place en=sown,sowed
    span 14: np
    spank 1: np action=-
    spar 1: alone pp:with
    spare 9: np np_np np_pp:from
    spark 4: np np_prt:off alone
    sparkle 2: alone pp:with ing_adj=-
    spatter 1: np alone
    spawn 5: np alone
    speak 260: alone pp:to,with,about,of,for,on,against np pp_pp:to,with prt:up,out np_pp:to prt_pp:about,against,for irregular past=spoke en=spoken en_adj=-
    spear 1: np
    specialise 2: pp:in alone
    specialize 9: pp:in alone
    specify 11: np that wh subjunctive np_pp:as
    speculate 7: that pp:about,on alone wh
    speed 7: motion np_prt:up np past=sped,speeded
    spell 8: np np_prt:out alone np_pp:as prt_wh past=spelled,spelt ing_adj=- action=-
    spend 180: np np_pp:on sc_ing irregular past=spent
    spew 1: np np_prt:out np_pp:into prt:out pp:from
    spice 1: np_prt:up np
    spike 1: alone np
    spill 7: np alone np_place np_pp:into pp:into,from prt:out,over past=spilled,spilt
    spin 10: alone np prt:around,off,out np_prt:off,out np_then:around np_pp:into,from irregular past=spun
    spiral 1: motion past=spiraled,spiralled ing=spiraling,spiralling
    spit 5: alone np_prt:out,up pp:at,on,into np np_pp:into irregular past=spat,spit
    splash 2: alone np np_pp:into pp:into prt:around,down
    splatter 1: np alone
    splinter 1: alone np pp:into
    split 23: np alone np_pp:into,from pp:into,from,with prt:up,off,apart np_prt:up,off,apart sc_ap result irregular past=split
    spoil 5: np alone sc_ap past=spoiled,spoilt en_adj=-
    sponge 1: np np_prt:off,down
    sponsor 9: np
    spook 1: np it_np
    spoon 1: np_pp:into,on,over np_prt:out,up
    sport 4: np_only
    spot 19: np sc_ing that wh en_adj=-
    spout 1: np pp:from prt:off
    sprain 1: np
    sprawl 5: alone prt:out
    spray 4: np np_pp:into np_place alone sc_ap
    spread 44: alone np np_place np_pp:to pp:to,into,through prt:out np_prt:out,apart np_then:around irregular past=spread
    spring 8: motion pp:from np result there irregular past=sprang,sprung en=sprung
    sprinkle 3: np_pp:into np_place np weather
    sprint 2: motion
    sprout 2: alone np_only prt:up pp:from
    spur 2: np np_control np_prt:on np_pp:to,into
    spurn 1: np
    spurt 1: pp:from,into prt:out np alone
    sputter 1: alone quote
    spy 2: pp:on,for np alone
    squabble 1: alone pp:with,over,about pp_pp:with
    squander 1: np
    square 2: np pp:with prt:off
    squash 4: np np_pp:into sc_ap pp:into
    squat 2: alone prt:down past=squatted ing=squatting
    squawk 1: alone
    squeak 1: alone quote
    squeal 1: alone quote pp:on
    squeeze 9: np np_pp:into,from np_prt:out,together np_then:in pp:into,through prt:in,through alone sc_ap
    squint 2: alone pp:at,into
    squirm 1: alone
    squirt 1: np np_pp:into prt:out pp:from,into
    stab 5: np pp:at np_pp:to,into
    stabilise 1: np alone
    stabilize 2: np alone
    stack 3: np np_place np_prt:up prt:up
    staff 2: np
    stage 5: np
    stagger 6: motion np it_np
    stain 5: np sc_ap alone en_adj=-
    stake 1: np_pp:on np_prt:out
    stalk 2: np motion
    stall 2: alone np
    stammer 1: alone quote np that_only np_prt:out
    stamp 3: np np_prt:out pp:on alone
    stand 240: alone prt:up,out,back,around,aside,down,in,together pp:for,by,on,against,as np_only result there prt_pp:for,to np_place ing np_prt:up sc_ing posture where irregular past=stood
    standardize 1: np
    staple 1: np np_pp:to np_prt:together
    star 21: pp:in,as np
    stare 45: pp:at,into alone prt:back,out,down,up np_prt:down
    start 550: raising ing_raising np alone pp:with,on,as,from prt:out,off,up,over np_prt:up,off prt_pp:as,with prt_ing
    startle 3: np it_np en_adj=-
    starve 6: alone np pp:to np_pp:to,of,into ing_adj=-
    stash 1: np_place np_prt:away
    state 90: that np wh quote to_that np_pp:to
    station 5: np_place
    stay 250: alone ap prt:up,out,away,in,on,over,together,back,down prt_pp:from,of pp:with,for purposeful where
    steady 1: np alone
    steal 32: np np_pp:from alone pp:from,into prt:away np_prt:back,away irregular past=stole en=stolen en_adj=-
    steam 2: np alone prt:up np_prt:up sc_ap
    steep 4: np alone
    steer 4: np_moved alone
    stem 11: pp:from
    step 62: motion pp:on,in,over
    sterilize 1: np
    stew 1: np alone pp:over,about
    stick 45: np_place pp:to,with,in,by alone np_pp:to,into,through prt:out,around,together,up np_prt:out,up,together,down np_then:on,in prt_pp:for,of irregular past=stuck
    stiffen 1: alone np
    stifle 2: np
    stimulate 13: np np_control impersonal
    sting 6: np alone past=stung
    stink 2: alone pp:of,like it_that np_prt:up past=stank,stunk en=stunk
    stipulate 2: that np subjunctive
    stir 14: np alone np_prt:up,together np_then:in np_pp:into,to
    stitch 1: np np_prt:up,together np_pp:to,into
    stock 2: np prt:up prt_pp:on,with action=-
    stoke 1: np
    stomach 1: np_only s=stomachs
    stomp 1: motion np pp:on
    stone 1: np np_pp:to
    stoop 2: alone prt:down,over pp:to
    stop 240: alone np ing_raising np_pp:from sc_ing prt:off,over,in purposeful avoid where
    store 23: np np_place np_prt:up,away
    storm 2: np prt:out,off,in,away pp:into prt_pp:of weather
    stow 1: np_place np_prt:away prt:away
    straddle 1: np
    straighten 4: np np_prt:out,up prt:up,out alone
    strain 6: np control alone pp:at,against np_pp:into
    strand 2: np en_adj=-
    strangle 2: np np_pp:to
    strap 2: np_pp:to,into,on np_prt:on,in,down,together
    stray 2: motion pp:from
    streak 1: motion np_pp:with
    stream 6: motion np pp:with,from
    strengthen 10: np alone
    stress 12: np that_only to_that wh np_prt:out np_pp:to pp:about en_adj=-
    stretch 18: np alone prt:out np_prt:out pp:to,into,from np_pp:to sc_ap
    strew 1: np_pp:with,on,over np_place en=strewn,strewed
    stride 2: motion past=strode en=stridden
    strike 45: np alone np_pp:as it_np pp:at,against np_prt:down,up,out,off prt:out,back sc_ap irregular past=struck ing_adj=-
    string 2: np np_place np_prt:together,up,along,out past=strung
    strip 9: np np_pp:of,from,to alone np_prt:off,away,down,out prt:off,down sc_ap
    strive 5: control pp:for past=strove,strived en=striven,strived
    stroke 4: np
    stroll 6: motion
    structure 10: np np_pp:as
    struggle 27: control alone pp:with,for,against,to,into,through prt:on
    strum 1: np alone pp:on
    strut 1: motion
    stub 1: np np_prt:out
    study 180: np alone wh pp:for control
    stuff 5: np_pp:into np_place np action=-
    stumble 5: motion pp:on,over
    stump 1: np
    stun 3: np it_np np_pp:into en_adj=-
    stupefy 1: np
    stutter 1: alone quote
    style 1: np
    subdue 1: np
    subject 7: np_pp:to
    submerge 1: np alone
    submit 29: np np_pp:to pp:to alone that_only past=submitted ing=submitting
    subscribe 6: pp:to alone
    subside 2: alone
    subsidise 1: np
    subsidize 2: np
    subsist 1: pp:on
    substantiate 1: np
    substitute 10: np_pp:for,with np pp:for
    subtract 2: np np_pp:from alone
    subvert 1: np
    succeed 35: alone pp:in,at,to np np_pp:as
    succumb 2: pp:to alone
    suck 10: alone np pp:on,at np_prt:up,out,down np_then:in np_pp:into,from it_that it_inf prt_pp:to sc_ap
    sue 9: np alone pp:for
    suffer 59: alone pp:from np
    suffice 2: alone it_inf impersonal
    suffocate 1: alone np
    suggest 210: that np subjunctive ing np_pp:to,as to_that wh quote
    suit 20: np np_pp:to it_np
    sulk 1: alone pp:about,over
    sum 4: np_prt:up prt:up
    summarise 2: np alone np_pp:as wh
    summarize 5: np alone np_pp:as wh
    summon 5: np np_pp:to,into np_prt:up,back np_control
    sunbathe 1: alone
    supersede 6: np
    supervise 4: np alone
    supplement 2: np
    supply 19: np np_pp:with,to
    support 170: np
    suppose 140: that what pass_raising so np_raising
    suppress 5: np
    surf 2: alone np
    surface 3: alone there
    surge 5: motion
    surmise 1: that
    surpass 2: np
    surprise 36: np it_np en_adj=-
    surrender 5: alone pp:to np np_pp:to
    surround 42: np
    survey 5: np
    survive 57: alone np pp:on
    suspect 34: that np np_pp:of so np_raising
    suspend 9: np np_pp:from
    sustain 20: np en_adj=-
    swab 1: np
    swagger 1: motion
    swallow 10: np alone np_prt:up,down
    swamp 4: np
    swap 3: np np_pp:for,with alone np_prt:out np_then:around,over
    swarm 1: motion pp:with
    swat 1: np pp:at np_prt:away
    sway 3: alone np pp:to
    swear 15: that alone control pp:at,to,by,on np to_that np_pp:to np_then:in irregular past=swore en=sworn
    sweat 3: alone pp:over np_prt:out
    sweep 12: np_moved alone sc_ap np_pp:from pp:through,over,into prt:up,in,down irregular past=swept
    sweeten 1: np
    swell 4: alone prt:up np pp:with,to en=swollen,swelled en_adj=-
    swerve 1: motion
    swig 1: np pp:from
    swim 23: motion np irregular past=swam en=swum
    swindle 1: np
    swing 15: motion np_moved pp:at result sc_ap irregular past=swung
    swipe 2: np pp:at np_pp:from
    swirl 2: alone np prt:around
    swish 1: alone np
    switch 24: np np_prt:on,off,around,over pp:to,from alone np_pp:to prt:off,on,over,back pp_pp:from
    swivel 1: alone np prt:around past=swiveled,swivelled ing=swiveling,swivelling
    swoon 1: alone pp:over
    swoop 1: motion
    symbolise 1: np
    symbolize 5: np
    sympathise 1: pp:with alone
    sympathize 2: pp:with alone
    synthesize 1: np
    tack 1: np_pp:to,on np_prt:on,up,down
    tackle 11: np
    tag 2: np np_pp:as prt:along
    tail 1: np prt:off
    tailor 2: np_pp:to np
    taint 1: np
    take 1900: np_motion np_promise np_np np_pp:from,as np_prt:on,over,apart prt:off,over pp:after,to np_raising prt_pp:with,from,as np_stranded it_np tough it_object lasting impersonal np_pp:of irregular past=took en=taken
    talk 410: alone pp:about,to,with,of pp_pp:to,with np_pp:into np_prt:over,through,down,up prt:back prt_pp:to
    tally 1: np np_prt:up pp:with
    tame 1: np
    tamper 1: pp:with
    tan 1: alone np
    tangle 1: np np_prt:up pp:with alone en_adj=-
    tantalize 1: np
    tap 12: np pp:on,at,into alone np_prt:out
    tape 2: np np_pp:to np_prt:up,together,down sc_ap
    taper 4: alone prt:off pp:to
    target 14: np
    tarnish 1: np alone
    taste 18: ap np pp:like,of as_if
    tattoo 1: np s=tattoos
    taunt 1: np np_pp:about
    tax 6: np
    teach 120: np np_np np_pp:to,about np_control alone np_that np_wh that pp:about irregular past=taught ing_adj=- action=-
    team 2: prt:up prt_pp:with
    tear 21: np np_prt:up,down,off,out,apart,away alone np_pp:from,to,into sc_ap pp:at,through,into prt:off,apart irregular past=tore en=torn en_adj=-
    tease 4: np np_pp:about alone quote np_prt:out,apart
    teem 1: pp:with
    teeter 1: alone
    telegraph 1: np np_pp:to np_np
    telephone 3: np alone np_pp:about,to
    televise 4: np
    tell 1000: np_that np_control np_np np_pp:about,to,of,from np_wh np wh pp:on,of np_prt:off,apart irregular past=told
    temper 1: np
    tempt 6: np_control np np_pp:into en_adj=-
    tend 62: raising np pp:to
    tense 1: alone prt:up np
    term 3: sc_np sc_ap
    terminate 3: np alone
    terrify 3: np it_np en_adj=-
    terrorise 1: np
    terrorize 1: np np_pp:into
    test 80: np wh pp:for np_prt:out
    testify 8: alone that pp:to,against,about to_that
    tether 4: np np_pp:to
    text 5: np alone np_np np_pp:to,about np_that np_prt:back
    thank 180: np np_pp:for
    thaw 1: alone np prt:out np_prt:out
    theorize 4: that pp:about alone
    thicken 2: alone np
    thin 4: np alone prt:out np_prt:out
    think 2000: that what pp:about,of alone so np_pp:of,about quote np_raising np_prt:over,through,up,out sc_ap sc_np prt:back prt_pp:to,on irregular past=thought
    thirst 1: pp:for
    thrash 1: np prt:around np_prt:out action=-
    thread 1: np np_pp:into
    threaten 32: np raising np_pp:into that impersonal
    thrill 6: np it_np en_adj=-
    thrive 8: alone pp:on
    throb 1: alone
    throng 1: motion np
    throttle 1: np
    throw 110: np_motion np_pp:at np_np prt:up sc_ap np_prt:on,together irregular past=threw en=thrown
    thrust 3: np_motion past=thrust
    thud 1: alone pp:into,to
    thumb 1: pp:through np
    thump 1: np alone pp:on
    thunder 1: weather alone quote
    thwart 1: np
    tick 2: alone np np_prt:off prt:away
    tickle 2: np alone it_np
    tidy 2: np np_prt:up,away prt:up
    tie 32: np np_pp:to,into np_prt:up,down,together,back np_then:on np_place pp:with,for alone prt_pp:with
    tighten 5: np alone np_prt:up prt:up
    tile 1: np
    till 1: np
    tilt 3: np alone np_prt:back,up,forward,down prt:back,forward,up,down
    time 11: np
    tingle 1: alone
    tinker 1: pp:with alone prt:around
    tinkle 1: alone
    tint 1: np sc_ap
    tip 5: np np_prt:over,off,back,out,up prt:over,back alone np_np np_pp:into
    tiptoe 1: motion ing=tiptoeing
    tire 2: np pp:of alone np_prt:out it_np en_adj=- ing_adj=-
    title 9: sc_np sc_name
    toast 2: np np_for
    toddle 1: motion
    toil 1: alone prt:away
    tolerate 14: np ing sc_ing
    toll 1: alone np
    tone 1: np_prt:down,up np
    top 9: np np_prt:off,up action=-
    topple 2: np alone prt:over
    torment 1: np
    torture 3: np np_pp:to,into
    toss 12: np_motion np_np
    total 3: np_only past=totaled,totalled ing=totaling,totalling
    tote 1: np_motion
    totter 1: motion
    touch 72: np alone pp:on prt:down np_prt:up,off np_pp:to it_np ing_adj=-
    toughen 1: np np_prt:up prt:up
    tour 10: np alone
    tout 1: np np_pp:as
    tow 2: np_motion
    tower 4: pp:over
    toy 1: pp:with
    trace 9: np np_pp:to np_prt:back,out
    track 18: np np_prt:down np_pp:to,into
    trade 15: np np_pp:for,with,to alone pp:with,in np_prt:in,off,away np_np
    trail 4: np prt:off,away alone
    train 33: np np_control alone pp:for,as control np_pp:as impersonal en_adj=-
    tramp 1: motion
    trample 4: np pp:on,over np_prt:down np_pp:to sc_ap
    transcend 2: np
    transcribe 1: np np_pp:into,as
    transfer 25: np np_pp:to,from,into pp:to,from,into alone past=transferred ing=transferring
    transform 23: np np_pp:into,from,to pp:into alone
    translate 51: np np_pp:into,from,as,to pp:into,to,as,from alone
    transmit 5: np np_pp:to past=transmitted ing=transmitting
    transpire 1: it_that alone
    transplant 1: np np_pp:to,into
    transport 10: np_motion
    trap 9: np np_pp:into
    trash 1: np
    traumatize 1: np
    travel 94: motion np_only past=traveled,travelled ing=traveling,travelling
    traverse 1: np
    tread 2: pp:on,in alone np past=trod en=trodden,trod
    treasure 1: np
    treat 77: np np_pp:as,to
    trek 1: motion
    tremble 5: alone pp:at,with
    trespass 1: alone pp:on
    trick 6: np np_pp:into
    trickle 1: motion
    trigger 19: np np_prt:off
    trim 3: np np_prt:off,down,back,away np_pp:from,to
    trip 10: alone pp:over,on np np_prt:up prt:up,over
    triple 2: alone np
    triumph 1: alone pp:over
    troop 1: motion
    trot 2: motion np_prt:out
    trouble 5: np it_np np_pp:about np_control en_adj=-
    truck 1: np_pp:to,into np_prt:in,out,away
    trudge 1: motion
    trump 1: np
    trust 40: np np_control that np_pp:to pp:in impersonal en_adj=-
    try 640: control np alone ing np_prt:on,out pp:for prt_pp:for
    tuck 5: np_place np_pp:into np_prt:in,away,up pp:into
    tug 3: np_motion pp:at,on
    tumble 3: motion
    tune 4: np prt:in,up,out np_prt:up,out np_pp:to pp:into,to prt_pp:to
    tunnel 1: motion past=tunneled,tunnelled ing=tunneling,tunnelling
    turn 380: alone np_prt:on,off,down np pp:other,to,into,on,against ap np_prt:on,off,up,down,over,around,in,out,away,back np_pp:into,to,from prt:around,out,up,away,back,over,off,on,in,down sc_ap prt_pp:to,for,from prt_that prt_raising
    tutor 1: np alone
    tweak 1: np
    tweet 12: np alone that pp:about quote
    twinkle 1: alone
    twirl 1: np alone prt:around np_then:around
    twist 12: np alone np_pp:into np_prt:off,together,up np_then:around prt:around en_adj=-
    twitch 2: alone np
    twitter 1: alone
    type 9: np alone np_prt:up,out np_then:in np_pp:into np_for
    unbutton 1: np
    uncover 7: np
    underestimate 2: np wh
    undergo 13: np irregular s=undergoes past=underwent en=undergone
    underlie 6: np past=underlay en=underlain ing=underlying
    underline 2: np that_only
    undermine 10: np
    underscore 2: np that_only
    understand 280: np that wh alone np_raising np_pp:as,about irregular past=understood ing_adj=- action=-
    undertake 19: np control irregular past=undertook en=undertaken action=-
    undo 2: np s=undoes past=undid en=undone en_adj=-
    undress 2: alone np en_adj=-
    unearth 1: np
    unfasten 1: np
    unfold 8: alone np
    unify 2: np alone
    unite 13: np alone pp:with,against np_pp:into en_adj=-
    unleash 2: np
    unload 2: np np_pp:from,into alone
    unlock 3: np alone en_adj=-
    unnerve 1: np it_np
    unpack 2: np alone
    unplug 1: np np_pp:from past=unplugged ing=unplugging
    unravel 2: np alone past=unraveled,unravelled ing=unraveling,unravelling
    unroll 1: np alone
    unscrew 1: np np_pp:from
    unsettle 1: np it_np
    untangle 1: np
    untie 1: np np_pp:from
    unveil 6: np
    unwind 1: alone np past=unwound
    unwrap 1: np past=unwrapped ing=unwrapping
    unzip 1: np past=unzipped ing=unzipping
    update 11: np np_pp:about,to
    upgrade 3: np np_pp:to alone pp:to
    uphold 3: np past=upheld
    upload 6: np np_pp:to
    uproot 1: np
    upset 9: np it_np irregular past=upset ing=upsetting en_adj=-
    urge 25: np_control subjunctive np np_prt:on quote
    urinate 1: alone
    use 1200: np raising np_pp:as np_control np_prt:up impersonal en_adj=-
    usher 2: np_pp:into,to np_prt:in,out,away
    utilise 5: np np_pp:as
    utilize 9: np np_pp:as
    utter 6: np np_pp:to
    vacate 1: np
    vacation 1: alone
    vaccinate 1: np
    vacuum 1: np alone np_prt:up
    validate 2: np
    value 12: np np_pp:as
    vandalise 1: np
    vandalize 1: np
    vanish 8: alone pp:from,into
    vanquish 1: np
    vaporize 1: np alone
    varnish 1: np
    vary 49: alone pp:from,with,in np pp_pp:from en_adj=-
    vault 1: motion np
    veer 1: motion
    vent 1: np np_pp:to alone pp:about,to
    venture 6: pp:into,to prt:out,in,forward np control
    verge 1: pp:on
    verify 5: np that wh
    veto 5: np s=vetoes
    vex 1: np it_np
    vibrate 5: alone
    videotape 1: np sc_ing
    vie 4: pp:for,with pp_pp:with control
    view 45: np np_pp:as action=-
    vindicate 1: np
    violate 16: np
    visit 130: np alone pp:with ing_adj=-
    visualise 1: np sc_ing wh
    visualize 2: np sc_ing wh np_pp:as
    voice 2: np np_pp:to
    volunteer 5: control alone pp:for,as np
    vomit 2: alone np np_prt:up
    vote 44: alone pp:for,against,on control sc_np np_prt:down,out np_then:in np_pp:into
    vouch 1: pp:for
    vow 4: control that np
    wad 1: np_prt:up np_pp:into
    waddle 1: motion
    wade 2: motion pp:through
    waffle 1: alone pp:on,about
    waft 1: motion
    wag 1: np alone
    wage 6: np
    wager 1: np that np_np_that np_for
    wail 2: alone quote that_only pp:about
    wait 230: alone pp:for,on for_to control prt:around,up np_prt:out purposeful where
    waive 1: np
    wake 41: prt:up np_prt:up alone np pp:to,from np_pp:from prt_pp:to irregular past=woke en=woken
    waken 1: np alone
    walk 250: motion np_moved prt_pp:on,with,of pp:on,in
    wallow 1: pp:in
    waltz 1: motion
    wander 11: motion np_only
    wane 6: alone
    want 1400: control np np_want np_pp:from,as sc_pass sc_ap sc_pp sc_ing np_prt:back worth
    ward 1: np_prt:off
    warm 7: np np_prt:up prt:up alone pp:to
    warn 28: np np_pp:about,of np_that that np_control pp:of,against,about quote np_prt:off,away action=-
    warp 1: np alone
    warrant 6: np ing
    wash 33: np alone np_prt:off,away,out,down,up prt:up,off,out,away np_pp:from,into sc_ap pp:over
    waste 15: np sc_ing prt:away
    watch 180: np sc_base alone sc_ing wh pp:for,over prt:out prt_pp:for
    water 3: np alone np_prt:down sc_ap
    wave 16: alone np pp:at,to np_pp:to np_prt:away,off,down,aside np_then:around,on,through,over prt:back
    waver 1: alone
    wax 1: np alone
    weaken 5: np alone
    wean 1: np np_pp:from
    wear 140: np np_prt:out,down,away prt:off,out,on,away,down np_pp:to,as irregular past=wore en=worn en_adj=-
    weary 1: np pp:of
    weather 1: np
    weave 4: np np_pp:into,from alone np_prt:together np_for past=wove,weaved en=woven
    wed 2: np alone np_pp:to past=wed,wedded ing_adj=- action=-
    wedge 1: np_place np_pp:into sc_ap
    weed 1: np np_prt:out alone
    weep 9: alone pp:for,over,about,at irregular past=wept
    weigh 15: np pp:on np_prt:down,up,out prt:in
    welcome 32: np np_pp:to,into,as np_prt:back,in
    weld 1: np np_pp:to np_prt:together
    well 1: prt:up
    wet 2: np past=wet,wetted en_adj=-
    whack 1: np pp:at
    wheel 2: np_motion prt:around
    wheeze 1: alone
    whimper 1: alone quote
    whine 2: alone pp:about,to,at that_only quote pp_pp:to
    whinny 1: alone
    whip 5: np np_prt:up,out,off np_pp:into prt:around
    whirl 2: motion np np_then:around
    whirr 1: alone
    whisk 2: np_motion np_prt:together
    whisper 16: quote alone np pp:to,about,into that_only np_pp:to,into to_that pp_pp:to pp_control:to
    whistle 3: alone np pp:at,to,for
    whiten 1: np alone
    whittle 4: np np_prt:down,away np_pp:into,from pp:at
    whiz 1: motion s=whizzes
    widen 5: alone np
    wield 2: np
    wiggle 1: np alone
    will 1: np_pp:to
    wilt 1: alone
    win 230: np alone np_prt:back np_then:over pp:against,at np_for np_pp:from prt:out irregular past=won
    wince 2: alone pp:at
    wind 9: prt:up prt_ing np np_prt:up,down,back np_place pp:through,into prt_pp:with,in,as irregular past=wound
    wink 2: alone pp:at
    wipe 17: np np_prt:out,off,away,up,down np_pp:from sc_ap
    wire 2: np np_pp:to np_np np_prt:up
    wish 110: that what subjunctive control np_np pp:for np_want alone for_to np_pp:on,to
    withdraw 22: np alone pp:from,to,into np_pp:from irregular past=withdrew en=withdrawn
    wither 1: alone prt:away np
    withhold 2: np np_pp:from past=withheld
    withstand 2: np past=withstood
    witness 20: np sc_ing
    wobble 1: alone
    wolf 1: np_prt:down
    wonder 82: wh what pp:about,at quote
    woo 1: np s=woos
    word 1: np
    work 660: alone pp:on,for,with,as,at,against prt:out,together,away np_prt:out,off,up np_then:in np prt_wh prt_that np_pp:into,to control purposeful impersonal where ing_adj=-
    worry 68: alone pp:about,over np that it_np en_adj=- ing_adj=-
    worsen 2: alone np
    worship 7: np alone np_pp:as past=worshipped,worshiped ing=worshipping,worshiping
    wound 12: np_not_present
    wow 1: np
    wrap 15: np np_place np_prt:up prt:up
    wreak 1: np
    wreck 2: np
    wrench 1: np np_pp:from np_prt:away,off,out sc_ap
    wrest 1: np_pp:from
    wrestle 2: alone pp:with np np_pp:to,from
    wriggle 1: motion np prt_pp:of
    wring 1: np np_prt:out np_pp:from sc_ap past=wrung
    wrinkle 1: np alone en_adj=-
    write 460: np alone pp:to,about,on,of,for np_pp:to,about,into,as np_prt:down,up,out,off,back np_then:in pp_pp:to quote prt:back,in to_that np_that purposeful that np_for irregular past=wrote en=written ing_adj=- action=- en_adj=-
    writhe 1: alone prt:around
    wrong 1: np
    xerox 1: np
    yank 2: np_motion pp:at,on np_pp:from sc_ap
    yap 1: alone pp:at,about
    yawn 2: alone
    yearn 2: pp:for control for_to
    yell 15: alone pp:at,to,for,about quote that_only np_pp:at,to pp_control:at,to to_that prt:out,back np_prt:out
    yelp 1: alone
    yield 14: np pp:to alone np_pp:to
    yodel 1: alone past=yodeled,yodelled ing=yodeling,yodelling
    zap 1: np
    zero 1: prt_pp:on s=zeroes,zeros
    zigzag 1: motion past=zigzagged ing=zigzagging
    zip 2: np np_prt:up motion sc_ap
    zoom 2: motion prt_pp:on
