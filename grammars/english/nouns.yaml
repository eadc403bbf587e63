# English nouns, model-written. paradigms.yaml says what the classes mean; the commonest comes first.
# The number says how often the word occurs in a million.
# It is three parts a model's estimate and one part the rate in GUM (A. Zeldes and its annotators).

lemmas:
  noun: |
    aardvark 1: count animate
    abandonment 2: either
    abbey 3: count
    abbot 2: count male
    abbreviation 3: count
    abdomen 5: count
    ability 94: either inf
    abode 2: count
    abolition 2: either
    abolitionist 1: count person
    abortion 11: either
    absence 30: either pp:from
    absorption 2: either
    abstract 14: simple adjectival
    abstraction 3: either
    absurdity 2: either
    abundance 6: mass
    abuse 11: either
    abuser 2: count person
    abyss 2: count
    academia 8: mass
    academic 13: simple person adjectival
    academy 3: count
    acceleration 2: either
    accent 26: count
    acceptance 31: either
    access 46: mass pp:to pl=-
    accessory 3: count
    accident 62: count bare:by
    acclaim 2: either
    accommodation 26: either
    accomplice 2: count person
    accomplishment 6: count
    accord 3: count
    accordion 2: count
    account 99: count
    accountability 1: mass
    accountant 6: count person
    accounting 3: activity
    accumulation 3: either
    accuracy 26: mass
    accusation 15: that count
    accusative 2: simple adjectival
    ache 5: count
    achievement 36: either
    acid 11: either
    acne 2: mass
    acorn 3: count
    acoustic 2: simple adjectival
    acoustics 1: mass
    acquaintance 3: count person
    acquisition 24: either
    acre 15: count unit
    acrobat 2: count person
    acronym 2: count
    act 82: count label
    acting 10: activity
    action 200: either
    activist 21: count person
    activity 150: either
    actor 78: count person
    actress 41: count female
    ad 39: count
    adage 5: count
    adaptation 29: either pp:to
    addendum 1: count pl=addenda
    addict 3: count person
    addiction 5: count pp:to
    addition 78: either pp:to
    address 82: count
    addressee 4: count person
    adequacy 1: mass
    adhesive 2: simple
    adjective 9: count
    adjunct 2: count
    adjustment 6: either pp:to
    administration 25: count animate
    administrator 6: count person
    admiral 6: count person title
    admiration 6: mass
    admirer 6: count person
    admission 6: that either pp:to
    adolescence 3: mass
    adolescent 2: count person adjectival
    adoption 13: either
    adrenaline 2: mass
    adult 65: count person
    adultery 1: mass
    adulthood 3: mass
    advance 18: simple
    advantage 59: count pp:to
    advent 2: count
    adventure 15: either
    adventurer 2: count person
    adverb 6: count
    adversary 2: count person
    adversity 13: either
    advertisement 12: count
    advertiser 8: count person
    advertising 28: activity
    advice 65: mass pp:to,about inf pl=-
    adviser 11: count person pp:to
    advisor 21: count person pp:to
    advocate 3: count person
    aerial 2: simple
    aerobics 1: mass
    aerogel 6: mass
    aeroplane 13: count
    aesthetics 1: mass
    affair 55: count
    affection 11: either
    affidavit 2: count
    affiliate 6: count
    affinity 2: count
    affirmation 2: either
    affix 3: count
    affliction 2: either
    affluence 2: mass
    Afghan 2: count person adjectival
    African 6: count person adjectival
    aftermath 6: count
    afternoon 98: time either setting
    age 230: either label
    agency 51: count animate
    agenda 12: count
    agent 71: count person title
    aggravation 2: either
    aggression 10: mass
    agility 4: mass
    agitator 2: count person
    agony 6: either
    agreement 98: that either pp:about inf
    agriculture 28: mass
    aid 11: mass pp:to pl=-
    aide 3: count person
    AIDS 1: mass
    ailment 3: count
    aim 18: simple
    air 150: mass
    air conditioning 3: mass
    airbag 2: count
    aircraft 18: invariant
    airfield 2: count
    airline 24: count animate
    airplane 19: count bare:by
    airport 88: count
    airship 2: count
    aisle 6: count
    alarm 13: either
    albatross 1: count animate
    album 33: count
    alchemist 2: count person
    alcohol 6: mass
    alcoholic 2: count person adjectival
    alcove 2: count
    alderman 1: count male pl=aldermen
    ale 3: either
    alert 8: simple adjectival
    alga 1: count pl=algae
    algebra 5: mass
    algorithm 6: count
    alibi 3: count
    alien 8: count animate adjectival
    alienation 3: either
    alignment 6: either
    allegation 9: that count pp:about
    allegiance 3: either pp:to
    allegory 2: count
    allergy 6: either pp:to
    alley 12: count
    alliance 32: count
    alligator 2: count animate
    allocation 3: either
    allowance 9: count
    alloy 2: count
    allusion 2: count pp:to
    ally 6: count person
    almanac 2: count
    almond 3: count
    alphabet 6: count
    altar 9: count
    alteration 3: either
    alternative 18: simple pp:to adjectival
    altitude 6: either
    altruism 2: mass
    aluminium 3: mass
    aluminum 3: mass
    alumna 1: count female pl=alumnae
    alumnus 1: count person pl=alumni
    amateur 6: count person adjectival
    amazement 2: mass
    ambassador 9: count person pp:to role title
    amber 2: mass adjectival
    ambiguity 6: either
    ambition 15: either inf
    ambulance 12: count
    ambush 3: count
    amendment 12: count pp:to
    amenities 2: plural
    American 26: count person adjectival
    ammonia 1: mass
    ammunition 3: mass
    amnesia 2: mass
    amoeba 1: count animate pl=amoebas,amoebae
    amount 120: count
    amphibian 1: count animate
    amplifier 3: count
    amulet 2: count
    amusement 9: either
    anagram 2: count
    analogy 9: either
    analysis 180: either irregular pl=analyses
    analyst 11: count person
    anaphor 2: count
    anaphora 2: either
    anarchist 2: count person
    anarchy 5: mass
    anatomy 16: mass
    ancestor 18: count person
    ancestry 13: either
    anchor 6: count
    android 1: count animate
    anecdote 3: count pp:about
    anemone 6: count animate
    angel 18: count animate
    anger 26: mass pp:about pl=-
    angle 33: count
    angler 1: count person
    anguish 2: mass
    animal 170: count animate
    animation 6: either
    animosity 2: either
    ankle 19: count
    annex 2: count
    annexation 2: either
    anniversary 15: count
    announcement 26: that count pp:about
    announcer 2: count person
    annoyance 3: either
    annual 2: simple adjectival
    anomaly 3: count
    anonymity 2: mass
    answer 160: count pp:to
    ant 58: count animate
    antagonist 1: count person
    anteater 1: count animate
    antecedent 10: count
    antelope 1: count animate pl=antelopes,antelope
    antenna 3: count pl=antennas,antennae
    anthem 3: count
    anthology 3: count
    anthropologist 3: count person
    anthropology 3: mass
    antibiotic 6: count
    anticipation 6: either
    antidote 2: count pp:to
    antique 3: count adjectival
    antler 2: count
    anvil 2: count
    anxiety 11: either pp:about
    apartment 55: count label
    apathy 2: mass
    ape 4: count animate
    apex 3: count pl=apexes,apices
    aphorism 2: count
    apology 12: count pp:to
    apostle 5: count person
    app 15: count
    apparatus 6: count
    apparition 2: count
    appeal 39: count pp:to inf
    appearance 43: either
    appellant 12: count person
    appellee 6: count person
    appendix 3: count pp:to label pl=appendices,appendixes
    appetite 6: either
    appetizer 2: count
    applause 6: mass
    apple 49: count
    applesauce 1: mass
    appliance 9: count
    applicant 6: count person
    application 98: either
    appointment 26: count
    appraisal 3: either
    appreciation 18: either
    apprehension 3: either
    apprentice 3: count person
    approach 120: count pp:to
    approval 26: either
    approximation 5: either
    apricot 2: count
    apron 6: count
    aptitude 2: count
    aquarium 3: count pl=aquariums,aquaria
    aqueduct 2: count
    Arab 6: count person adjectival
    arbiter 1: count person
    arcade 2: count
    arch 12: count
    archaeologist 3: count person
    archaeology 3: mass
    archbishop 2: count male title
    archer 2: count person
    archery 2: mass
    archipelago 8: count pl=archipelagos,archipelagoes
    architect 21: count person
    architecture 29: mass
    archive 6: count
    archway 2: count
    area 470: count
    arena 22: count
    argument 100: that either pp:about
    aristocrat 2: count person
    arithmetic 3: mass
    arm 140: count
    armadillo 1: count animate
    armchair 3: count
    Armenian 2: count person adjectival
    armor 2: mass
    armour 2: mass
    armpit 2: count
    army 81: count animate
    aroma 3: count
    arousal 3: either
    arrangement 30: count
    array 16: count
    arrears 6: plural
    arrest 25: count bare:other
    arrival 52: count
    arrogance 3: mass
    arrow 12: count
    arsenal 2: count
    arsenic 1: mass
    arson 1: mass
    arsonist 2: count person
    art 250: either
    artefact 3: count
    artery 9: count
    arthritis 2: mass
    artichoke 2: count
    article 130: count pp:about label
    articulation 2: either
    artifact 6: count
    artillery 12: mass
    artisan 1: count person
    artist 110: count person
    artwork 45: either
    asbestos 5: mass
    ascent 2: count
    ash 9: either
    ashtray 3: count
    Asian 3: count person adjectival
    asparagus 2: mass
    aspect 94: count
    asphalt 2: mass
    aspiration 6: either
    aspirin 3: either
    ass 5: count animate
    assailant 2: count person
    assassin 3: count person
    assassination 3: either
    assault 11: either
    assembly 12: count
    assent 3: mass
    assertion 13: that count
    assessment 30: either
    asset 12: count
    assignment 12: count
    assimilation 3: either
    assist 8: simple
    assistance 11: mass
    assistant 36: count person pp:to
    associate 11: count person adjectival
    association 51: count animate
    assumption 26: that count pp:about
    assurance 6: that either
    asteroid 3: count
    asthma 2: mass
    astonishment 2: mass
    astrology 2: mass
    astronaut 3: count person
    astronomer 3: count person
    astronomy 3: mass
    asylum 23: either
    atheism 1: mass
    atheist 2: count person
    Athenian 1: count person
    athlete 21: count person
    athletics 3: mass
    atlas 3: count
    ATM 2: count pl=ATMs
    atmosphere 39: either
    atom 12: count
    attachment 3: either pp:to
    attack 65: either pp:on
    attacker 3: count person
    attempt 120: count inf
    attendance 9: either
    attendant 3: count person
    attendee 12: count person
    attention 180: mass pp:to pl=-
    attic 6: count
    attitude 55: count pp:to
    attorney 39: count person
    attraction 21: either pp:to
    attribute 6: count
    auction 6: count
    auctioneer 1: count person
    audience 67: count animate
    audio 12: mass
    audiobook 8: count
    audit 2: count
    audition 2: count
    auditor 2: count person
    auditorium 3: count
    aunt 26: count female title
    auntie 4: count female title
    aura 3: count
    auspices 1: plural
    Australian 3: count person adjectival
    Austrian 1: count person adjectival
    author 140: count person
    authority 65: either inf
    authorization 2: either
    autobiography 6: count
    autograph 6: count
    automation 2: either
    automaton 1: count pl=automata,automatons
    autonomy 2: mass
    autopsy 3: count
    autumn 26: time either
    auxiliary 2: simple adjectival
    availability 10: mass
    avalanche 3: count
    avatar 2: count
    avenue 28: count
    average 35: simple adjectival
    aversion 3: either pp:to
    aviation 13: mass
    aviator 1: count person
    avocado 3: count
    awakening 2: count
    award 49: count
    awareness 18: that mass pl=-
    awe 3: mass
    awkwardness 1: mass
    awning 2: count
    ax 6: count
    axe 6: count
    axiom 2: count
    axis 6: count irregular pl=axes
    axle 2: count
    azalea 2: count
    baboon 1: count animate
    baby 150: count person
    babysitter 3: count person
    bachelor 10: count male
    back 100: count
    backache 1: count
    backbone 3: count
    backdrop 3: count
    background 46: count
    backlash 2: count
    backlog 8: count
    backpack 6: count
    backseat 2: count
    backyard 6: count
    bacon 11: mass
    bacterium 3: count pl=bacteria
    badge 9: count
    badger 5: count animate
    badminton 2: mass
    bag 86: count
    bagel 3: count
    baggage 9: mass
    bagpipes 1: plural
    baguette 2: count
    bail 6: mass
    bailiff 1: count person
    bait 3: either
    baker 6: count person
    bakery 6: count
    balance 52: either
    balcony 6: count
    ball 150: count
    ballad 3: count pp:about
    ballerina 2: count female
    ballet 6: either
    balloon 19: count
    ballot 9: count
    ballroom 3: count
    bamboo 1: mass
    ban 19: count pp:on
    banana 15: count
    band 64: count animate
    bandage 6: count
    bandit 3: count person
    bandwagon 2: count
    bang 2: simple
    banister 2: count
    banjo 2: count
    bank 140: count animate
    banker 6: count person
    banking 3: activity
    banknote 10: count
    bankruptcy 6: either
    banner 13: count
    banquet 9: count
    bar 120: count
    barbarian 1: count person
    barbecue 3: either
    barber 3: count person
    bard 1: count person
    bargain 6: count
    barge 6: count
    barista 1: count person
    bark 9: mass
    barley 2: mass
    barmaid 2: count female
    barman 2: count male pl=barmen
    barn 12: count
    barometer 2: count
    baron 7: count male title
    baroness 1: count female
    barracks 2: invariant
    barrel 12: count
    barricade 3: count
    barrier 12: count pp:to
    barrister 5: count person
    bartender 6: count person
    barter 2: mass
    base 110: count bare:on
    baseball 55: either
    baseline 10: count
    baseman 8: count male pl=basemen
    basement 12: count
    bash 2: simple
    basil 2: mass
    basin 6: count
    basis 65: count irregular pl=bases
    basket 12: count
    basketball 43: either
    bassoon 2: count
    bat 8: count animate
    bath 26: count
    bathrobe 2: count
    bathroom 33: count
    bathtub 3: count
    baton 3: count
    batsman 1: count male pl=batsmen
    battalion 2: count animate
    batter 2: count person
    battery 15: count
    battle 43: either
    battlefield 3: count
    bay 15: count
    bayonet 2: count
    bazaar 5: count
    beach 100: count
    beacon 3: count
    bead 6: count
    beagle 1: count animate
    beak 3: count
    beaker 2: count
    beam 12: count
    bean 26: count
    beanbag 2: count
    beanstalk 2: count
    bear 38: count animate
    beard 12: count
    beast 11: count animate
    beat 5: simple
    beating 2: count
    beauty 61: either
    beaver 2: count animate
    bed 120: either
    bedding 2: mass
    bedroom 52: count
    bedside 2: count
    bedspread 2: count
    bedtime 3: either
    bee 15: count animate
    beech 2: count
    beef 26: mass
    beehive 2: count
    beekeeper 1: count person
    beep 2: simple
    beer 48: either
    beet 2: count
    beetle 5: count animate
    beggar 3: count person
    beginner 3: count person
    beginning 72: count
    begonia 2: count
    behalf 31: count bare:on irregular pl=behalves
    behavior 140: either
    behaviour 55: either
    beige 2: mass adjectival
    being 22: count animate
    belch 2: simple
    Belgian 1: count person adjectival
    belief 55: that either pp:about,in
    believer 3: count person
    bell 26: count
    bellow 2: simple
    belly 6: count
    belongings 6: plural
    belt 33: count
    bench 26: count
    benchmark 2: count
    bend 5: simple
    benefactor 5: count person
    beneficiary 2: count person
    benefit 96: count pp:to
    bequest 2: count
    beret 2: count
    berry 6: count
    berth 5: count
    bestseller 5: count
    bet 5: simple
    betrayal 6: either
    beverage 16: count
    bias 21: either
    bib 2: count
    bible 12: count
    bibliography 3: count
    biceps 1: invariant
    bicycle 22: count bare:by
    bid 5: simple inf
    bidder 1: count person
    bigot 2: count person
    bike 46: count bare:by
    biker 2: count person
    bikini 3: count
    bill 89: count
    billboard 3: count
    billiards 2: mass
    billionaire 2: count person
    billions 3: plural
    bin 6: count
    binary 2: simple adjectival
    binder 2: count
    bingo 1: mass
    binoculars 2: plural
    biochemistry 2: mass
    biodiversity 11: mass
    biographer 5: count person
    biography 9: count
    biologist 13: count person
    biology 15: mass
    biopsy 2: count
    birch 3: either
    bird 110: count animate
    birdcage 2: count
    birdhouse 2: count
    birdseed 1: mass
    birth 30: either
    birthday 30: count
    birthplace 2: count
    biscuit 6: count
    bishop 8: count male role title
    bison 1: invariant animate
    bistro 2: count
    bit 200: count
    bitch 2: count animate
    bite 22: simple
    bitterness 3: mass
    bitters 6: plural
    black 8: simple adjectival
    blackberry 2: count
    blackbird 1: count animate
    blackboard 3: count
    blackmail 2: mass
    blackout 2: count
    blacksmith 2: count person
    bladder 3: count
    blade 15: count
    blame 11: mass
    blank 2: simple adjectival
    blanket 26: count
    blare 2: simple
    blasphemy 2: either
    blast 5: simple
    blaze 3: count
    blazer 2: count
    bleach 3: either
    bleat 2: simple
    blemish 2: count
    blend 5: simple
    blender 3: count
    blessing 3: count
    blindfold 3: count
    blindness 2: mass
    blink 2: simple
    bliss 2: mass
    blister 3: count
    blizzard 3: count
    blob 2: count
    block 52: count unit span
    blockade 2: count
    blog 32: count
    blogger 5: count person
    bloke 4: count male
    blond 6: simple person adjectival
    blonde 6: simple person adjectival
    blood 110: mass
    bloodshed 2: mass
    bloom 3: either
    blossom 3: count
    blot 2: count
    blouse 9: count
    blow 11: simple
    blue 5: simple adjectival
    blueberry 3: count
    bluebird 1: count animate
    blueprint 3: count
    bluff 3: count
    blunder 2: count
    blur 2: simple
    blush 2: simple
    boar 1: count animate
    board 150: count bare:on
    boardwalk 2: count
    boast 2: simple
    boat 130: count bare:by
    boatman 1: count male pl=boatmen
    bobcat 2: count animate
    body 250: count
    bodyguard 3: count person
    bog 2: count
    boiler 2: count
    boldness 1: mass
    bolt 6: count
    bomb 30: count
    bond 26: count
    bone 46: either
    bonfire 2: count
    bonnet 2: count
    bonus 12: count
    boo 2: simple
    book 390: count pp:about
    bookcase 3: count
    bookkeeper 1: count person
    booklet 3: count
    bookmark 2: count
    bookseller 2: count person
    bookshelf 3: count pl=bookshelves
    bookshop 3: count
    bookstore 6: count
    bookworm 1: count person
    boom 14: simple
    boomerang 2: count
    boost 5: simple
    boot 26: count
    booth 16: count
    booze 2: mass
    border 39: count
    bore 2: simple person
    boredom 3: mass
    borrower 1: count person
    boss 45: count person role
    botanist 2: count person
    botany 5: mass
    bother 2: simple
    bottle 49: count
    bottleneck 8: count
    bottom 52: count
    bough 2: count
    boulder 3: count
    boulevard 6: count
    bounce 5: simple
    bouncer 1: count person
    boundary 15: count
    bounty 2: count
    bouquet 6: count
    bout 5: count
    boutique 6: count
    bow 6: count
    bowel 2: count
    bowl 30: count
    bowling 2: activity
    box 140: count
    boxer 3: count person
    boxing 3: activity
    boy 250: count male
    boycott 2: simple
    boyfriend 33: count male
    bra 3: count
    brace 2: count
    bracelet 6: count
    bracket 3: count
    braid 2: count
    brain 55: count
    brake 3: count
    branch 55: count
    brand 33: count
    brandy 3: either
    brass 3: mass
    brat 2: count person
    bravery 3: mass
    brawl 2: simple
    bray 2: simple
    Brazilian 2: count person adjectival
    breach 2: count
    bread 45: mass
    breadth 5: count
    break 54: simple
    breakdown 5: count
    breakfast 48: either
    breakthrough 5: count
    breakup 2: count
    breast 12: count
    breath 45: either
    breeder 1: count person
    breeze 15: count
    brevity 1: mass
    brew 2: simple
    brewer 1: count person
    brewery 2: count
    bribe 3: count
    bribery 2: mass
    brick 11: either
    bricklayer 1: count person
    bride 15: count female
    bridegroom 2: count male
    bridesmaid 2: count female
    bridge 65: count pp:to
    bridle 2: count
    brief 11: simple adjectival
    briefcase 3: count
    briefing 3: count
    brigade 2: count animate
    brightness 23: mass
    brilliance 2: mass
    brine 2: mass
    brink 2: count
    bristle 2: count
    Briton 2: count person
    broadcast 21: count
    broadcaster 10: count person
    broadcasting 6: activity
    broccoli 3: mass
    brochure 3: count
    broker 3: count person
    bronze 13: mass adjectival
    brooch 2: count
    brood 2: count animate
    brook 3: count
    broom 6: count
    broomstick 2: count
    broth 3: either
    brothel 2: count
    brother 180: count male title
    brother-in-law 4: count male irregular pl=brothers-in-law
    brow 3: count
    brown 5: simple adjectival
    brownie 3: count
    browser 29: count
    bruise 3: count
    brunch 3: either
    brunette 2: simple person
    brush 12: count
    brutality 2: either
    brute 1: count person
    bubble 12: count
    buck 2: count unit
    bucket 12: count
    bucketful 2: count
    buckle 2: count
    bud 3: count
    Buddhism 1: mass
    Buddhist 2: count person adjectival
    buddy 26: count person
    budget 55: count
    buffalo 4: invariant animate
    buffer 2: count
    buffet 6: count
    buffoon 1: count person
    bug 15: count animate
    buggy 2: count
    bugle 2: count
    builder 3: count person
    building 180: count
    bulb 45: count
    bulge 2: count
    bull 15: count animate
    bulldog 1: count animate
    bulldozer 2: count
    bullet 33: count
    bulletin 3: count
    bully 6: count person
    bum 2: count person
    bumblebee 1: count animate
    bump 5: simple
    bumper 3: count
    bun 3: count
    bunch 33: count amount
    bundle 6: count
    bungalow 3: count
    bunk 3: count
    bunker 3: count
    bunny 4: count animate
    buoy 5: count
    burden 22: count
    bureau 2: count pl=bureaus,bureaux
    bureaucracy 2: either
    bureaucrat 2: count person
    burger 6: count
    burglar 6: count person
    burglary 3: either
    burial 6: either
    burn 11: simple
    burp 2: simple
    burrito 2: count
    burrow 5: count
    bursar 1: count person
    burst 11: simple
    bus 140: count pp:to bare:by
    busboy 2: count male
    bush 12: count
    bushel 2: count
    business 330: either
    businessman 8: count male irregular pl=businessmen
    businesswoman 2: count female pl=businesswomen
    bust 5: count
    busybody 1: count person
    butcher 3: count person
    butler 4: count male
    butt 3: count
    butter 26: mass
    butterfly 14: count animate
    buttock 2: count
    button 33: count
    buyer 15: count person
    buzz 5: simple
    buzzard 1: count animate
    buzzer 2: count
    bypass 9: count
    bystander 2: count person
    byte 2: count
    cab 9: count bare:by
    cabaret 2: count
    cabbage 6: either
    cabin 26: count
    cabinet 26: count
    cable 15: count
    cache 2: count
    cackle 2: simple
    cactus 3: count pl=cacti,cactuses
    cadet 2: count person
    cafe 15: count
    cafeteria 6: count
    caffeine 2: mass
    café 6: count
    cage 15: count
    cake 45: either
    calamity 2: count
    calcium 3: mass
    calculation 3: either
    calculator 6: count
    calculus 5: mass
    calendar 15: count
    calf 4: count animate irregular pl=calves
    Californian 1: count person adjectival
    call 100: count pp:to bare:on
    caller 2: count person
    calligraphy 1: mass
    calorie 6: count
    camcorder 2: count
    camel 7: count animate
    camera 99: count
    cameraman 2: count male pl=cameramen
    camouflage 2: either
    camp 110: count bare:at,in,to
    campaign 110: count inf
    camper 2: count person
    campfire 2: count
    campground 2: count
    camping 6: activity
    campsite 5: count
    campus 36: count bare:on
    can 15: count
    Canadian 6: count person adjectival
    canal 15: count
    canary 2: count animate
    cancellation 3: either
    cancer 30: either
    candidate 65: count person
    candle 15: count
    candlestick 2: count
    candy 11: either
    cane 6: count
    canister 2: count
    cannibal 2: count person
    cannon 6: count
    canoe 6: count bare:by
    canon 2: count
    canopy 3: count
    canteen 2: count
    canter 2: simple
    canvas 16: either
    canyon 6: count
    cap 26: count
    capability 3: either
    capacity 46: either inf
    cape 3: count
    capital 87: either
    capitalism 3: mass
    capitalist 2: count person
    cappuccino 3: either
    capsule 16: count
    captain 65: count person role title
    caption 3: count
    captive 2: count person adjectival
    captivity 6: either
    captor 1: count person
    capture 5: simple
    car 350: count bare:by
    caramel 3: either
    carat 2: count
    caravan 3: count
    carbon 24: mass
    carcass 2: count
    card 99: count
    cardboard 2: mass
    cardigan 2: count
    cardinal 2: count person title adjectival
    cardiologist 1: count person
    care 130: either
    career 110: count pp:as
    caregiver 2: count person
    carelessness 1: mass
    carer 1: count person
    caress 2: simple
    caretaker 2: count person
    cargo 2: either pl=cargos,cargoes
    caricature 2: count
    carnation 2: count
    carnival 3: count
    carnivore 1: count animate
    carol 2: count
    carousel 2: count
    carp 1: invariant animate
    carpenter 3: count person
    carpentry 1: mass
    carpet 22: count
    carpeting 3: count activity
    carport 8: count
    carriage 12: count
    carrier 2: count
    carrot 12: count
    cart 12: count
    carton 3: count
    cartoon 9: count
    cartoonist 2: count person
    cartridge 3: count
    carving 12: count
    cascade 2: count
    case 490: count bare:in
    cash 55: mass
    cashew 2: count
    cashier 3: count person
    cashmere 2: mass
    casino 6: count
    cask 2: count
    casket 2: count
    casserole 3: count
    cassette 6: count
    cast 11: simple
    caste 2: count
    castle 30: count
    casualty 6: count
    cat 68: count animate
    catalog 16: count
    catalogue 6: count
    catalyst 3: count
    catapult 2: count
    catastrophe 3: either
    catch 15: simple
    catcher 8: count person
    category 59: count
    caterer 4: count person
    caterpillar 2: count animate
    catfish 1: invariant animate
    cathedral 9: count
    Catholic 6: count person adjectival
    cattle 15: plural animate
    cauldron 2: count
    cauliflower 3: either
    causation 6: either
    cause 140: count
    caution 13: mass
    cavalry 2: mass animate
    cave 19: count
    caveman 2: count male pl=cavemen
    cavern 3: count
    caviar 1: mass
    cavity 3: count
    CD 12: count pl=CDs
    ceasefire 2: count
    cedar 3: either
    ceiling 33: count
    celebration 24: either
    celebrity 23: count person
    celery 2: mass
    cell 86: count
    cellar 12: count
    cellist 2: count person
    cello 3: count
    cellphone 3: count
    Celt 1: count person
    cement 6: mass
    cemetery 19: count
    censorship 2: mass
    censure 2: mass
    census 46: count
    cent 30: count unit
    centaur 1: count animate
    center 170: count
    centimeter 2: count unit
    centimetre 2: count unit
    centipede 1: count animate
    centre 120: count
    centurion 1: count person
    century 210: time count unit span
    CEO 6: count person role pl=CEOs
    ceramic 2: simple
    cereal 6: either
    ceremony 18: either
    certainty 6: that either
    certificate 6: count
    certification 2: either
    chain 52: count
    chair 110: count role
    chairman 18: count male role title irregular pl=chairmen
    chairperson 1: count person role
    chairwoman 2: count female role pl=chairwomen
    chalet 2: count
    chalk 3: mass
    chalkboard 2: count
    challenge 68: either pp:to
    challenger 2: count person
    chamber 12: count
    chameleon 1: count animate
    champagne 6: either
    champion 15: count person role
    championship 36: count
    chance 150: that count inf bare:by
    chancellor 6: count person role title
    chandelier 3: count
    change 270: either pp:to
    channel 75: count label
    chant 3: count
    chaos 6: mass
    chap 15: count male
    chapel 6: count
    chaperone 1: count person
    chaplain 2: count person
    chapter 110: count pp:about label
    character 120: either
    characteristic 33: count
    charcoal 2: mass
    charge 65: that either
    chariot 3: count
    charisma 2: mass
    charity 18: either
    charlatan 4: count person
    charm 24: either
    chart 15: count
    charter 10: count
    chase 11: simple
    chasm 2: count
    chassis 2: invariant
    chastity 1: mass
    chat 11: simple pp:about
    chateau 2: count pl=chateaux,chateaus
    chatter 3: mass
    chauffeur 2: count person
    cheat 2: simple
    cheater 2: count person
    check 35: count bare:by
    checkbook 6: count
    checkers 1: mass
    checklist 2: count
    checkpoint 2: count
    checkup 2: count
    cheddar 1: mass
    cheek 26: count
    cheer 5: simple
    cheerleader 2: count person
    cheese 26: either
    cheesecake 3: either
    cheetah 2: count animate
    chef 11: count person title
    chemical 43: count adjectival
    chemist 6: count person
    chemistry 18: mass
    cheque 6: count bare:by
    cherry 6: count
    cherub 1: count pl=cherubs,cherubim
    chess 6: mass
    chest 52: count
    chestnut 2: count
    chick 4: count animate
    chicken 44: either animate
    chickenpox 1: mass
    chief 30: count person role title adjectival
    chihuahua 1: count animate
    child 450: count person irregular pl=children
    childhood 11: either
    chili 3: either
    chill 8: simple
    chime 2: simple
    chimney 6: count
    chimp 2: count animate
    chimpanzee 4: count animate
    chin 12: count
    chinchilla 2: count animate
    Chinese 2: invariant person adjectival
    chip 30: count
    chipmunk 1: count animate
    chirp 2: simple
    chisel 2: count
    chivalry 1: mass
    chlorine 2: mass
    chocolate 33: either
    choice 140: either inf
    choir 8: count animate
    cholera 2: mass
    cholesterol 6: mass
    chop 2: simple
    chord 6: count
    chore 3: count
    choreographer 1: count person
    chorus 6: count
    Christian 11: count person adjectival
    Christianity 1: mass
    chromosome 3: count
    chronicle 3: count
    chuckle 2: simple
    chum 1: count person
    chunk 6: count
    church 150: either animate
    chute 2: count
    cicada 6: count animate
    cider 3: either
    cigar 6: count
    cigarette 39: count
    cinder 2: count
    cinema 6: count
    cinnamon 3: mass
    cipher 2: count
    circle 55: count
    circuit 6: count
    circulation 9: either
    circumstance 59: count
    circus 6: count
    citadel 2: count
    citation 12: either
    citizen 71: count person
    citizenship 3: either
    city 570: count animate
    civilian 3: count person adjectival
    civilisation 6: either
    civilization 3: either
    claim 140: that count pp:to,about inf
    clam 2: count animate
    clamor 2: mass
    clamour 2: mass
    clamp 2: count
    clan 4: count animate
    clang 2: simple
    clap 2: simple
    clarification 13: either
    clarinet 2: count
    clarity 3: mass
    clash 2: simple
    clasp 2: count
    class 180: either label animate
    classic 8: simple adjectival
    classification 6: either
    classmate 13: count person
    classroom 36: count
    clatter 2: simple
    clause 33: count
    claw 3: count
    clay 6: mass
    cleaner 2: count person
    cleanliness 2: mass
    clearance 3: either
    clearing 3: count
    cleat 2: count
    cleaver 2: count
    cleft 2: count
    clergy 2: plural person
    clergyman 2: count male pl=clergymen
    cleric 2: count person
    clerk 11: count person
    cleverness 1: mass
    cliché 3: count
    click 5: simple
    client 58: count person
    cliff 15: count
    climate 72: count
    climax 2: count
    climb 5: simple
    climber 2: count person
    clinic 12: count
    clink 2: simple
    clip 6: count
    clipboard 3: count
    clippers 1: plural
    clipping 5: count
    clitic 2: count
    cloak 6: count
    clock 62: count
    clone 5: count
    closet 15: count
    closure 3: either
    cloth 18: either
    clothes 59: plural
    clothing 39: mass
    cloud 49: count
    clove 2: count
    clown 6: count person
    club 77: count animate
    cluck 2: simple
    clue 26: count pp:to,about wh
    clump 2: count
    cluster 6: count
    clutch 2: count
    clutter 2: mass
    co-author 2: count person
    co-worker 3: count person
    coach 55: count person role title bare:by
    coachman 1: count male pl=coachmen
    coal 11: mass
    coalition 6: count
    coast 55: count
    coaster 2: count
    coat 49: count
    coauthor 5: count person
    cobbler 1: count person
    cobra 1: count animate
    cobweb 2: count
    cocaine 3: mass
    cock 2: count animate
    cockpit 3: count
    cockroach 2: count animate
    cocktail 46: count
    cocoa 2: mass
    coconut 3: either
    cocoon 2: count
    cod 2: invariant animate
    code 26: count
    codex 1: count pl=codices
    coercion 3: either
    coffee 78: either
    coffin 6: count
    cog 2: count
    cognition 8: mass
    coherence 2: mass
    cohesion 2: either
    cohort 2: count
    coil 10: count
    coin 30: count
    coincidence 9: that either
    cola 3: either
    colander 2: count
    cold 30: either adjectival
    coleslaw 1: mass
    collaboration 26: either
    collaborator 2: count person
    collage 2: count
    collapse 9: either
    collar 12: count
    colleague 61: count person
    collection 120: count
    collective 2: simple adjectival
    collector 26: count person
    college 140: either animate
    collie 1: count animate
    collision 3: either
    colloquium 2: count pl=colloquia,colloquiums
    cologne 3: either
    colon 3: count
    colonel 11: count person title
    colonist 2: count person
    colonization 2: either
    colony 32: count
    color 120: either
    colour 55: either
    colt 1: count animate
    column 52: count pp:about
    columnist 5: count person
    comb 6: count
    combat 11: either
    combination 33: count
    comeback 8: count
    comedian 6: count person
    comedy 34: either
    comet 10: count
    comfort 30: either
    comic 14: simple adjectival
    comma 3: count
    command 36: count inf subjunctive
    commander 18: count person role title
    commandment 2: count
    commemoration 2: either
    comment 72: that count pp:about,on
    commentary 23: either
    commentator 6: count person
    commerce 9: mass
    commercial 5: simple adjectival
    commission 38: count animate
    commissioner 6: count person
    commitment 18: either pp:to inf
    committee 68: count animate
    commodity 6: count
    commoner 1: count person
    commotion 2: either
    commune 2: count
    communication 52: either
    communism 6: mass
    communist 2: count person adjectival
    community 140: count animate
    commuter 2: count person
    companion 18: count person
    companionship 3: either
    company 300: count animate
    comparative 2: simple adjectival
    comparison 43: either
    compartment 6: count
    compass 6: count
    compassion 6: mass
    compatibility 11: mass
    compatriot 1: count person
    compensation 9: either
    competence 3: mass
    competency 3: either
    competition 91: either
    competitor 6: count person
    compiler 2: count
    complaint 36: that count pp:about
    complement 6: count
    complementizer 2: count
    completion 9: either
    complex 15: count adjectival
    complexion 2: count
    complexity 11: either
    compliance 6: mass
    complication 2: count
    compliment 6: count
    component 30: count
    composer 6: count person
    composition 31: either
    compost 2: mass
    compound 12: count
    compression 3: either
    compromise 11: either
    compulsion 2: count inf
    computer 170: count
    computing 19: activity
    comrade 3: count person
    concealment 2: either
    concentration 34: either
    concept 85: count
    conception 3: count
    concern 61: that either pp:about
    concert 59: count
    concerto 2: count pl=concertos,concerti
    concession 13: count
    concierge 1: count person
    conclusion 65: that count pp:about
    concrete 13: mass adjectival
    condemnation 3: either
    condensation 2: either
    condition 170: that count subjunctive
    conditional 2: simple adjectival
    condo 3: count
    condolences 1: plural
    condom 3: count
    condominium 2: count
    conduct 3: mass
    conductor 6: count person
    conduit 2: count
    cone 6: count
    conference 65: count
    confession 6: that either
    confetti 2: mass
    confidant 1: count person
    confidence 15: that mass pp:in pl=-
    confinement 3: either
    confirmation 6: that either
    conflict 65: either
    conformity 3: either
    confrontation 9: either
    confusion 33: either pp:about
    congestion 8: mass
    congratulations 6: plural
    congregation 4: count animate
    congress 15: count animate
    congressman 4: count male title irregular pl=congressmen
    congresswoman 2: count female title pl=congresswomen
    conjecture 13: that either
    conjugation 2: either
    conjunction 3: either
    conman 2: count person pl=conmen
    connection 75: count pp:to
    connoisseur 1: count person
    connotation 2: count
    conqueror 2: count person
    conquest 6: either
    conscience 15: either
    consciousness 15: mass
    conscription 2: either
    consensus 21: either
    consent 6: mass
    consequence 59: count
    conservation 13: mass
    conservationist 1: count person
    conservative 6: simple person adjectival
    consideration 33: either
    consistency 9: either
    consolation 3: either
    console 2: count
    consonant 6: count
    consortium 2: count pl=consortia,consortiums
    conspiracy 13: either inf
    conspirator 2: count person
    constable 2: count person title
    constant 5: simple adjectival
    constellation 3: count
    constituency 23: count
    constituent 9: count
    constitution 19: count
    constraint 9: count
    construction 61: either
    consul 2: count person
    consulate 2: count
    consultant 11: count person pp:to
    consultation 6: either
    consumer 39: count person
    consumerism 6: mass
    consumption 23: mass
    contact 55: either
    container 3: count
    contamination 3: either
    contemplation 3: either
    contemporary 2: simple person adjectival
    contempt 3: mass
    contender 1: count person
    content 100: either
    contention 3: that either
    contentment 2: mass
    contest 32: count
    contestant 3: count person
    context 69: either
    continent 19: count
    continuity 3: either
    continuum 2: count pl=continua
    contour 5: count
    contract 55: count
    contraction 2: either
    contractor 10: count person
    contradiction 6: either
    contraption 2: count
    contrast 43: either
    contribution 65: count pp:to
    contributor 3: count person
    control 210: either
    controller 2: count
    controversy 18: either pp:about
    convenience 6: either
    convent 3: count
    convention 33: count
    convergence 10: either
    conversation 88: either pp:about
    conversion 9: either pp:to
    convert 2: simple person
    convertible 2: simple
    convict 2: count person
    conviction 11: that either
    convoy 3: count
    coo 2: simple
    cook 11: count person
    cookie 12: count
    cooking 6: activity
    cooperation 13: mass
    coordinate 6: count
    coordination 6: either
    coordinator 3: count person
    cop 26: count person
    copier 2: count
    copper 6: mass
    copula 2: count
    copy 68: count
    copyright 29: either
    coral 3: either
    cord 3: either
    corduroy 2: mass
    core 43: count
    cork 3: count
    corkscrew 2: count
    corn 15: mass
    corner 99: count
    cornfield 2: count
    coroner 2: count person
    corporal 2: count person title
    corporation 15: count animate
    corps 1: invariant
    corpse 6: count
    corpus 32: count pl=corpora,corpuses
    corral 3: count
    correction 13: either
    correlation 6: either
    correspondence 24: either
    correspondent 3: count person
    corridor 15: count
    corruption 9: mass
    corset 2: count
    cortex 1: count pl=cortices
    cosmetic 2: simple
    cosmos 2: count
    cosplay 6: mass
    cosplayer 6: count person
    cost 81: either
    costume 15: count
    cot 3: count
    cottage 12: count
    cotton 18: mass
    couch 19: count
    cougar 1: count animate
    cough 5: simple
    council 81: count animate
    councillor 19: count person
    councilman 1: count male pl=councilmen
    councilor 3: count person
    counsel 16: either
    counsellor 3: count person
    counselor 6: count person
    count 11: simple
    countdown 5: count
    counter 15: count
    counterexample 3: count
    counterpart 6: count
    countess 2: count female title
    country 380: count animate
    countryman 2: count male pl=countrymen
    countryside 6: count
    county 55: count
    coup 3: count
    couple 170: count amount
    coupon 3: count
    courage 30: mass inf pl=-
    courier 3: count person
    course 190: count
    court 100: count animate bare:at,in,to
    courtesy 6: either
    courthouse 6: count
    courtier 1: count person
    courtroom 6: count
    courtyard 9: count
    cousin 30: count person title
    cove 2: count
    covenant 2: count
    cover 32: count
    coverage 19: mass
    cow 38: count animate
    coward 3: count person
    cowardice 2: mass
    cowboy 4: count male
    cowgirl 1: count female
    coworker 3: count person
    coyote 2: count animate
    crab 4: count animate
    crack 12: count
    cracker 3: count
    crackle 2: simple
    cradle 3: count
    craft 5: simple pl=crafts,craft
    craftsman 7: count male irregular pl=craftsmen
    craftsmanship 8: mass
    cramp 2: count
    cranberry 2: count
    crane 16: count
    crap 2: mass
    crash 15: count
    crate 6: count
    crater 3: count
    craving 2: count
    crawl 2: simple
    crawler 6: count
    crayon 3: count
    creak 2: simple
    cream 30: either
    crease 2: simple
    creation 39: either
    creativity 9: mass
    creator 13: count person
    creature 38: count animate
    credibility 5: mass
    credit 48: either pp:to
    creditor 1: count person
    creek 6: count
    creep 2: count person
    cremation 2: either
    crescent 2: count
    crest 2: count
    crevice 2: count
    crew 22: count animate
    crib 6: count
    cricket 3: mass
    crime 48: either
    criminal 26: count person adjectival
    crimson 2: mass adjectival
    cringe 2: simple
    cripple 2: count person
    crisis 36: either irregular pl=crises
    criterion 28: count irregular pl=criteria
    critic 31: count person
    criticism 33: either
    critique 2: count
    critter 1: count animate
    croak 2: simple
    crockery 1: mass
    crocodile 2: count animate
    croissant 2: count
    crook 3: count person
    crop 59: count
    croquet 1: mass
    cross 11: simple
    crossing 6: count
    crossroads 5: invariant
    crossword 3: count
    crouch 2: simple
    crow 4: count animate
    crowd 60: count animate amount
    crown 12: count
    cruelty 9: either pp:to
    cruise 18: simple
    crumb 6: count
    crumpet 2: count
    crunch 2: simple
    crusade 2: count
    crusader 1: count person
    crush 8: simple
    crust 3: count
    crutch 3: count
    cry 22: simple
    crypt 5: count
    crystal 6: either
    cub 4: count animate
    Cuban 1: count person adjectival
    cube 6: count
    cubicle 2: count
    cuckoo 1: count animate
    cucumber 3: either
    cuddle 2: simple
    cue 2: count
    cuff 3: count
    cuisine 10: either
    culprit 2: count person
    cult 3: count
    cultivation 2: either
    culture 130: either
    cunning 2: mass adjectival
    cup 49: count
    cupboard 6: count
    cupcake 3: count
    cupful 2: count
    curator 19: count person
    curb 6: count
    cure 5: simple
    curiosity 15: either pp:about
    curl 2: simple
    currency 9: either
    current 5: simple adjectival
    curriculum 12: count pl=curricula,curriculums
    curry 3: either
    curse 6: count
    cursor 2: count
    curtain 26: count
    curtsy 2: simple
    curve 15: count
    cushion 12: count
    custard 3: either
    custodian 1: count person
    custody 6: either
    custom 24: either
    customer 88: count person
    cut 41: simple
    cuteness 2: mass
    cutlery 2: mass
    cutoff 8: count
    cyanide 1: mass
    cyborg 1: count animate
    cycle 52: count
    cyclist 3: count person
    cyclone 2: count
    cylinder 3: count
    cymbal 2: count
    cynic 2: count person
    cynicism 2: mass
    cypress 2: count
    czar 2: count male
    dab 5: simple
    dachshund 1: count animate
    dad 110: count male
    daddy 30: count male
    daffodil 2: count
    dagger 3: count
    daily 2: simple adjectival
    dairy 3: count
    daisy 3: count
    dam 6: count
    damage 55: mass pp:to pl=-
    damages 4: plural
    dame 1: count female
    damsel 1: count female
    dance 25: count
    dancer 15: count person
    dancing 6: activity
    dandelion 2: count
    dandruff 2: mass
    Dane 2: count person
    danger 45: that either pp:to
    dare 2: simple
    dark 15: simple adjectival
    darkness 15: mass
    darling 3: count person
    dart 3: count
    dash 5: simple
    dashboard 3: count
    data 130: mass
    database 39: count
    date 96: count bare:other
    dative 2: simple adjectival
    datum 6: count pl=data
    daughter 120: count female
    daughter-in-law 2: count female pl=daughters-in-law
    dawn 11: either
    day 1200: time count setting unit span label bare:by
    daybreak 3: either
    daydream 2: count
    daylight 6: mass
    daytime 10: either
    daze 2: simple
    deacon 2: count person
    deadbolt 6: count
    deadline 15: count
    deadlock 2: count
    deafness 2: mass
    deal 99: count
    dealer 11: count person
    dean 6: count person role title
    dear 2: simple person adjectival
    death 210: either
    debate 52: either pp:about
    debris 10: mass
    debt 45: either
    debtor 1: count person
    debut 12: count
    decade 75: time count unit span
    decanter 2: count
    decay 3: either
    deceit 6: either
    decency 2: mass
    deception 13: either
    decision 170: that count pp:about wh inf
    deck 12: count bare:on
    declaration 6: that count
    decline 11: either
    decoration 6: either
    decorator 1: count person
    decoy 2: count
    decrease 15: simple
    decree 3: count subjunctive
    dedication 13: either pp:to
    deduction 13: either
    deed 9: count
    deer 12: invariant animate
    default 8: count
    defeat 9: either
    defect 6: count
    defector 11: count person
    defence 26: either
    defendant 21: count person
    defender 6: count person
    defense 71: either
    defiance 3: either
    deficiency 3: count
    deficit 12: count
    definition 50: either
    degree 110: count unit
    deity 10: count animate
    delay 11: either
    delegate 3: count person
    delegation 2: count animate
    deletion 2: either
    deli 10: count
    deliberation 3: either
    delicacy 2: count
    delight 11: either
    delivery 11: either pp:to
    deliveryman 1: count male pl=deliverymen
    delta 2: count
    delusion 3: that count
    demand 52: that either pp:for subjunctive
    demo 13: count
    democracy 46: either
    Democrat 11: count person
    demolition 2: either
    demon 11: count animate
    demonstration 13: count
    demonstrator 2: count person
    den 3: count
    denial 9: that either
    denim 2: mass
    density 9: either
    dent 3: count
    dentist 6: count person
    dentistry 1: mass
    deodorant 3: either
    department 81: count animate
    departure 28: either pp:from
    dependence 6: either pp:on
    dependency 3: either
    dependent 2: simple person adjectival
    depiction 5: count
    deportation 2: either
    deposit 6: either
    depot 10: count
    depression 21: either
    deprivation 3: either
    depth 33: either
    deputy 15: count person
    derivation 3: either
    derivative 2: simple adjectival
    dermatologist 1: count person
    descendant 13: count person
    descent 8: count pp:into
    description 39: either
    desert 33: count
    deserter 1: count person
    desertion 2: either
    desideratum 1: count pl=desiderata
    design 110: either
    designer 15: count person
    desire 55: either pp:for inf subjunctive
    desk 49: count
    desktop 2: count
    despair 6: mass
    desperation 6: either
    dessert 15: either
    destination 48: count
    destiny 6: either
    destruction 26: either
    detail 100: either pp:about
    detainee 1: count person
    detection 6: either
    detective 33: count person title
    detector 6: count
    detention 3: either
    detergent 3: either
    deterioration 3: either
    determination 18: either inf
    determiner 3: count
    detour 3: count
    devastation 2: either
    developer 18: count person
    development 200: either
    deviation 6: either
    device 55: count
    devil 18: count animate
    devotion 6: either pp:to
    dew 2: mass
    diabetes 3: mass
    diabetic 2: count person adjectival
    diagnosis 6: either irregular pl=diagnoses
    diagonal 2: simple adjectival
    diagram 6: count
    dial 6: count
    dialect 19: either
    dialog 2: count
    dialogue 11: either
    diameter 9: count
    diamond 26: count
    diaper 2: count
    diaphragm 2: count
    diary 19: count
    dichotomy 2: count
    dictation 3: either
    dictator 3: count person
    dictionary 15: count
    die 1: simple pl=dice
    diesel 2: mass
    diet 24: either
    difference 200: either
    difficulty 49: either
    digestion 3: either
    digit 3: count
    dignitary 11: count person
    dignity 13: mass
    dilemma 6: count
    diligence 2: mass
    dime 6: count
    dimension 15: count
    dimwit 2: count person
    diner 6: count
    dingo 1: count animate pl=dingos,dingoes
    dinner 75: either
    dinnertime 3: either
    dinosaur 30: count animate
    diode 8: count
    dioxide 10: mass
    dip 5: simple
    diphthong 2: count
    diploma 3: count
    diplomacy 2: mass
    diplomat 3: count person
    direction 61: either
    directive 2: count
    director 120: count person role
    directory 6: count
    dirt 11: mass
    disability 18: either
    disadvantage 9: count
    disagreement 9: either pp:about
    disappointment 11: either
    disapproval 2: either
    disaster 11: either
    disbelief 3: mass
    disc 6: count
    disciple 3: count person
    discipline 52: either
    disclosure 9: either
    disco 5: count
    discomfort 6: either
    discontent 3: either
    discord 2: either
    discount 6: count
    discourse 24: either
    discovery 36: that either
    discrepancy 3: count
    discretion 6: either
    discrimination 11: either
    discussion 110: either pp:about
    disdain 1: mass
    disease 48: either
    disgrace 6: either pp:to
    disguise 6: count
    disgust 3: mass
    dish 33: count
    dishcloth 3: count
    dishonesty 2: mass
    dishrag 2: count
    dishwasher 1: count person
    disinfectant 2: simple
    disk 12: count
    dismay 3: mass
    dismissal 3: either
    disobedience 2: either
    disorder 11: either
    disparity 2: count
    dispatch 2: simple
    dispenser 2: count
    displacement 19: either
    display 46: count bare:on
    displeasure 2: either
    disposal 3: either
    disposition 3: count
    dispute 15: either pp:about
    disruption 3: either
    dissatisfaction 3: either
    dissent 3: either
    dissenter 1: count person
    dissertation 13: count pp:about
    dissident 2: count person
    distance 55: either pp:from
    distinction 31: either
    distortion 6: either
    distraction 6: either
    distress 6: either
    distribution 15: either
    district 68: count
    distrust 3: either
    ditch 6: count
    diva 1: count female
    dive 5: simple
    diver 2: count person
    divergence 2: either
    diversion 2: either
    diversity 42: mass
    dividend 2: count
    division 26: either
    divorce 15: either
    DJ 2: count person pl=DJs
    DNA 6: mass
    doc 2: count person
    dock 15: count
    doctor 160: count person title
    doctorate 11: count
    doctrine 13: either
    document 59: count
    documentary 3: count pp:about
    documentation 9: either
    dodge 2: simple
    dodo 1: count animate
    dog 140: count animate
    doggie 1: count animate
    doggy 1: count animate
    doghouse 2: count
    doily 2: count
    doll 12: count
    dollar 140: count unit
    dollop 2: count
    dolphin 4: count animate
    dolt 2: count person
    domain 58: count
    dome 9: count
    dominance 9: either
    domination 3: either
    domino 2: count pl=dominoes
    donation 42: count pp:to
    donkey 4: count animate
    donor 10: count person
    donut 3: count
    doodle 2: count
    doofus 2: count person
    doom 3: either
    door 330: count pp:to
    doorbell 3: count
    doorknob 2: count
    doorman 2: count male pl=doormen
    doormat 2: count
    doorstep 3: count
    doorway 6: count
    dork 2: count person
    dorm 6: count
    dormitory 3: count
    dosage 2: count
    dose 12: count
    dossier 2: count
    dot 12: count
    double 5: simple adjectival
    doubt 120: that either pp:about wh
    dough 2: mass
    doughnut 3: count
    dove 4: count animate
    downfall 2: count
    download 5: simple
    downpour 3: count
    downside 2: count
    downtown 39: count adjectival
    dowry 2: count
    doze 2: simple
    dozen 52: count amount
    draft 30: count
    drag 2: simple
    dragon 25: count animate
    dragonfly 1: count animate
    drain 6: count
    drake 2: count animate
    drama 43: either
    dramatist 1: count person
    drape 2: count
    draw 8: simple
    drawback 6: count pp:to
    drawbridge 2: count
    drawer 12: count
    drawing 12: count
    drawl 2: simple
    dread 2: either
    dream 110: that count pp:about
    dreamer 1: count person
    dregs 1: plural
    dress 65: count
    dresser 6: count
    dressing 2: count
    dressmaker 1: count person
    drift 5: simple
    drill 6: count
    drink 81: count
    drinker 1: count person
    drinking 6: activity
    drip 2: simple
    drive 39: simple pp:to inf
    driver 91: count person
    driveshaft 3: count
    driveway 6: count
    driving 3: activity
    drizzle 3: either
    drone 3: count
    drop 22: simple
    dropout 1: count person
    drought 5: either
    drudgery 1: mass
    drug 86: count
    drugstore 2: count
    drum 15: count
    drummer 3: count person
    drumstick 2: count
    drunk 6: simple person adjectival
    drunkard 2: count person
    dryer 2: count
    duchess 4: count female title
    duck 15: either animate
    duckling 1: count animate
    duct 2: count
    dud 2: count
    dude 15: count male
    duel 23: count
    duet 3: count
    duke 8: count male title
    dummy 2: count
    dump 5: simple
    dumpling 2: count
    dumpster 2: count
    dunce 1: count person
    dune 6: count
    dungeon 6: count
    duo 2: count
    dupe 5: count person
    duplicate 2: simple
    duration 9: either
    dusk 6: either
    dust 59: mass
    dustbin 2: count
    Dutchman 2: count male pl=Dutchmen
    duty 52: either inf
    duvet 2: count
    DVD 6: count pl=DVDs
    dwarf 4: count animate pl=dwarves,dwarfs
    dweller 4: count person
    dwelling 6: count
    dye 3: either
    dynamics 16: mass
    dynamite 2: mass
    dynasty 3: count
    e-mail 13: count
    eagerness 2: mass inf pl=-
    eagle 11: count animate
    ear 86: count
    earache 1: count
    earl 4: count male
    earnings 9: plural
    earphones 1: plural
    earring 3: count
    earth 89: count
    earthquake 6: count
    earthworm 2: count animate
    ease 26: mass
    easel 3: count
    east 46: count adjectival
    eater 1: count person
    ebb 2: simple
    eccentric 2: simple person adjectival
    echo 5: simple irregular pl=echoes
    eclipse 3: count
    ecologist 1: count person
    ecology 3: mass
    economics 18: mass
    economist 6: count person
    economy 99: count
    ecosystem 6: count
    ecstasy 6: either
    edge 92: count
    edict 2: count
    edifice 2: count
    edition 33: count
    editor 81: count person role
    editorial 3: count adjectival
    education 180: either
    educator 3: count person
    eel 2: count animate
    effect 230: count pp:on
    effectiveness 10: mass
    efficiency 21: either
    effort 160: either inf
    egg 49: count
    eggplant 2: count
    eggshell 5: count
    ego 3: count
    Egyptian 3: count person adjectival
    eighth 2: simple adjectival
    elation 2: either
    elbow 12: count
    elder 3: count person adjectival
    election 120: count
    electrician 2: count person
    electricity 46: mass
    electron 6: count
    electronics 3: mass
    elegance 2: mass
    elegy 2: count
    element 130: count
    elephant 22: count animate
    elevation 6: either
    elevator 15: count
    elf 4: count animate irregular pl=elves
    elimination 9: either
    elite 13: count animate adjectival
    elk 2: invariant animate
    ellipsis 3: either pl=ellipses
    elm 3: either
    eloquence 2: mass
    email 61: either pp:to,about
    embankment 2: count
    embargo 2: count pl=embargoes
    embarrassment 6: either
    embassy 13: count
    embedding 2: count activity
    ember 2: count
    embezzler 1: count person
    emblem 6: count
    embrace 5: simple
    embroidery 1: mass
    embryo 3: count
    emcee 1: count person
    emerald 3: count
    emergence 3: either
    emergency 26: count
    emigrant 2: count person
    emigration 6: either
    emission 32: either
    emissivity 6: mass
    emoji 2: count
    emotion 33: either
    empathy 2: mass
    emperor 15: count male role title
    emphasis 30: either pp:on irregular pl=emphases
    empire 26: count
    employee 61: count person
    employer 39: count person
    employment 39: mass
    empowerment 3: either
    empress 2: count female role title
    emptiness 2: mass
    emu 1: count animate
    enchantress 1: count female
    enclave 2: count
    enclosure 5: count
    encore 2: count
    encounter 5: simple
    encouragement 6: either
    encyclopedia 3: count
    end 390: count pp:to
    endeavor 13: count
    endeavour 3: count
    ending 12: count pp:to
    endorsement 2: either
    endowment 2: count
    endurance 6: either
    enemy 58: count person
    energy 160: either inf
    enforcement 9: either
    engagement 9: either pp:to
    engine 59: count
    engineer 33: count person
    engineering 18: activity
    Englishman 4: count male irregular pl=Englishmen
    Englishwoman 1: count female pl=Englishwomen
    engraving 2: count
    enigma 2: count
    enjambment 6: mass
    enjoyment 11: either
    enlargement 10: either
    enlightenment 3: either
    enquiry 3: count pp:about,into
    enrichment 5: either
    enrollment 3: either
    enrolment 3: either
    ensemble 3: count
    enterprise 5: either
    entertainer 2: count person
    entertainment 46: either
    enthusiasm 6: mass pp:about pl=-
    enthusiast 5: count person
    entitlement 10: either
    entity 3: count
    entourage 2: count
    entrance 36: count pp:to
    entrepreneur 3: count person
    entry 39: count pp:to,into
    envelope 12: count
    environment 130: count
    environmentalist 1: count person
    envoy 2: count person
    envy 3: mass
    enzyme 3: count
    epic 3: count adjectival
    epidemic 6: count
    epilogue 2: count
    episode 59: count label
    epistemology 8: either
    epitaph 2: count
    epithet 2: count
    epoch 3: count pl=epochs
    equal 9: simple person adjectival
    equality 13: mass
    equation 25: count
    equator 2: count
    equilibrium 3: either pl=equilibria
    equipment 55: mass
    equity 6: either
    equivalence 23: either
    equivalent 22: simple adjectival
    era 49: count
    eradication 2: either
    eraser 3: count
    erosion 2: mass
    errand 6: count
    erratum 1: count pl=errata
    error 62: either
    erudition 2: either
    eruption 3: count
    escalator 3: count
    escapade 5: count
    escape 22: either pp:from
    escapee 1: count person
    escort 2: simple person
    Eskimo 1: count person
    espionage 2: mass
    espresso 3: either
    essay 30: count pp:about
    essence 5: count
    essential 5: simple adjectival
    establishment 28: count
    estate 36: count
    esteem 2: mass
    estimate 33: count
    estimation 6: either
    estuary 2: count
    etching 2: count
    eternity 3: either
    ethics 6: mass
    ethos 2: count
    etiquette 5: mass
    eulogy 2: count -vowel
    euphemism 2: count -vowel
    euro 9: count unit -vowel
    European 6: count person -vowel adjectival
    evacuation 3: either
    evaluation 33: either
    evangelist 1: count person
    evaporation 2: either
    eve 3: count
    evening 140: time either setting
    event 250: count
    eviction 10: either
    evidence 120: that mass pp:about pl=-
    evil 11: either adjectival
    evolution 39: either
    ewe 1: count animate -vowel
    ex-husband 5: count male
    ex-wife 2: count female pl=ex-wives
    exaggeration 5: either
    exam 26: count
    examination 33: either
    examiner 3: count person
    example 350: count label bare:for
    excavation 5: either
    excellence 3: either
    exception 19: either pp:to
    excerpt 3: count pp:from
    excess 6: either
    exchange 59: count
    excitement 15: either pp:about
    exclamation 2: count
    exclusion 6: either
    excursion 3: count pp:to
    excuse 30: count inf
    execution 15: either
    executioner 2: count person
    executive 11: count person adjectival
    exemption 2: count pp:from
    exercise 58: either label
    exertion 2: either
    exhaustion 6: either
    exhibit 46: count
    exhibition 30: count
    exile 6: either
    existence 33: either
    exit 22: count pp:to label
    exodus 5: count
    expanse 3: count
    expansion 39: either
    expatriate 1: count person
    expectation 21: that either
    expedition 9: count pp:to
    expenditure 2: count
    expense 26: either
    experience 210: either
    experiment 72: count
    experimentation 10: either
    expert 68: count person
    expertise 46: mass
    explanation 30: that either wh
    expletive 2: count
    exploit 5: count
    exploitation 13: either
    exploration 18: either
    explorer 6: count person
    explosion 6: either
    explosive 2: simple adjectival
    export 12: count
    exporter 1: count person
    exposure 18: either pp:to
    expression 55: either
    expressway 2: count
    expulsion 10: either
    extension 19: either
    extent 72: count
    exterior 5: simple
    extinction 6: either
    extortion 2: either
    extra 5: simple adjectival
    extract 2: simple
    extraction 3: either
    extreme 5: simple adjectival
    extremist 2: count person
    extrovert 1: count person
    eye 340: count
    eyeball 2: count
    eyebrow 6: count
    eyeglasses 1: plural
    eyelash 3: count
    eyelid 3: count
    eyewitness 2: count person
    fable 3: count
    fabric 11: either
    facade 3: count
    face 320: count
    facet 16: count
    facility 72: count
    fact 380: that count pp:about bare:in
    faction 9: count
    factor 130: count
    factory 59: count animate
    faculty 51: count animate
    fad 3: count
    failure 61: either inf
    faint 2: simple adjectival
    fair 8: simple adjectival
    fairness 2: mass
    fairy 8: count animate
    faith 52: either pp:in
    fake 8: simple adjectival
    falcon 2: count animate
    fall 32: time simple
    fallacy 3: count
    falsehood 2: count
    fame 22: mass
    family 330: count animate
    famine 6: either
    fan 140: count person
    fanatic 2: count person
    fang 2: count
    fantasy 21: either pp:about
    farce 2: count
    fare 12: count
    farewell 6: count
    farm 86: count
    farmer 30: count person
    farmhouse 3: count
    farming 3: activity
    fascination 9: either
    fascism 2: mass
    fascist 1: count person
    fashion 55: either
    fat 26: either adjectival
    fatality 5: either
    fate 15: either
    father 290: count male title
    father-in-law 4: count male irregular pl=fathers-in-law
    fatigue 3: mass
    faucet 3: count
    fault 26: count bare:at
    fauna 8: mass animate
    favor 15: either
    favorite 15: count adjectival
    favour 18: either
    favourite 15: count adjectival
    fawn 1: count animate
    fax 6: count bare:by
    fear 82: that either pp:about
    feast 9: count
    feat 6: count
    feather 12: count
    feature 99: count
    federation 10: count animate
    fedora 2: count
    fee 46: count
    feed 2: simple
    feedback 15: mass
    feel 8: simple
    feeling 140: that count pp:about
    felicity 8: either
    fellow 18: count male adjectival
    fellowship 6: either
    felon 1: count person
    felony 3: count
    female 15: simple person adjectival
    feminism 2: mass
    feminist 2: count person adjectival
    femur 6: count pl=femurs,femora
    fence 26: count
    fender 2: count
    fern 3: count
    ferret 1: count animate
    ferry 42: count bare:by
    ferryman 1: count male pl=ferrymen
    fertility 3: either
    fertilizer 3: either
    festival 72: count
    feud 2: count
    fever 11: either
    fiance 2: count male
    fiancee 2: count female
    fiancé 10: count male
    fiancée 2: count female
    fiasco 3: count pl=fiascos,fiascoes
    fiber 6: either
    fibre 6: either
    fiction 46: either
    fiddle 3: count
    fidelity 2: either
    field 240: count
    fiend 1: count animate
    fifth 5: simple adjectival
    fig 3: count
    fight 22: count pp:about
    fighter 6: count person
    figure 170: count label
    figurine 2: count
    filament 2: count
    file 65: count
    fillet 2: count
    filling 2: count adjectival
    film 160: either pp:about
    filmmaker 2: count person
    filter 6: count
    filth 5: mass
    fin 3: count
    final 22: simple adjectival
    finale 2: count
    finalist 10: count person
    finance 33: either
    financier 1: count person
    finch 1: count animate
    find 2: simple
    finding 72: that count
    fine 11: simple adjectival
    finger 82: count
    fingernail 3: count
    fingerprint 3: count
    fingertip 2: count
    finish 11: simple
    Finn 1: count person
    fir 2: count
    fire 190: either
    firearm 3: count
    firefighter 3: count person
    firefly 1: count animate
    fireman 4: count male irregular pl=firemen
    fireplace 6: count
    firewall 2: count
    firewood 2: mass
    firework 6: count
    firm 44: count animate adjectival
    fish 120: invariant animate
    fisherman 17: count male irregular pl=fishermen
    fishing 9: activity
    fist 12: count
    fit 11: simple adjectival
    fitness 5: mass
    fix 5: simple
    fixture 3: count
    flag 85: count
    flagpole 2: count
    flair 2: count
    flake 10: count
    flame 12: count
    flamingo 1: count animate pl=flamingos,flamingoes
    flank 2: count
    flannel 1: mass
    flap 3: count
    flare 2: count
    flash 18: simple
    flashlight 6: count
    flask 3: count
    flat 5: simple adjectival
    flatmate 1: count person
    flattery 2: mass
    flautist 1: count person
    flavor 11: either
    flavour 11: either
    flaw 6: count
    flea 2: count animate
    fleece 2: count
    fleet 6: count
    flesh 11: mass
    flexibility 6: mass
    flick 2: simple
    flicker 2: simple
    flight 130: count pp:to label
    fling 2: simple
    flip 5: simple
    flipper 2: count
    flirt 2: simple person
    flirtation 2: either
    float 3: count
    flock 4: count animate amount
    flood 15: count
    floor 150: count label
    floorboard 2: count
    flop 5: simple
    flora 8: mass
    florist 2: count person
    floss 2: mass
    flour 11: mass
    flow 21: simple
    flower 86: count
    flowerpot 2: count
    flu 3: mass
    fluency 2: mass
    fluff 1: mass
    fluid 29: either adjectival
    fluke 2: count
    flurry 2: count
    flush 2: simple
    flute 6: count
    flutist 1: count person
    flutter 2: simple
    fly 26: count animate
    flyer 3: count
    foal 1: count animate
    foam 16: mass
    focus 30: either pl=focuses,foci
    foe 2: count person
    fog 9: either
    foil 2: mass
    fold 11: simple
    folder 6: count
    foliage 2: mass
    folk 33: count
    folklore 2: mass
    follower 11: count person
    following 2: count adjectival
    folly 3: either
    fondness 2: mass pp:for pl=-
    font 2: count
    food 260: either
    fool 26: count person
    foot 220: count unit span bare:on irregular pl=feet
    footage 5: mass
    football 48: either
    footballer 1: count person
    foothill 5: count
    footman 2: count male pl=footmen
    footnote 3: count label
    footpath 2: count
    footprint 3: count
    footstep 3: count
    footstool 2: count
    footwear 1: mass
    force 130: either
    forceps 1: plural
    forearm 6: count
    forecast 3: count
    forefather 1: count person
    forehead 12: count
    foreigner 19: count person
    foreman 2: count male pl=foremen
    foresight 2: mass
    forest 30: either
    forestry 1: mass
    forge 2: count
    forger 1: count person
    forgery 3: either
    forgiveness 2: mass
    fork 12: count
    form 250: either
    formalin 6: mass
    formalism 8: either
    formality 3: either
    format 28: count
    formation 11: either
    formula 15: count pl=formulas,formulae
    fort 6: count
    fortnight 6: time count unit
    fortress 6: count
    fortune 24: either
    fortune-teller 1: count person
    forum 15: count
    fossil 6: count
    foul 8: simple adjectival
    foundation 39: count
    founder 31: count person
    fountain 12: count
    fourth 5: simple adjectival
    fowl 2: count animate
    fox 15: count animate
    foyer 3: count
    fraction 12: count amount
    fracture 3: count
    fragment 19: count
    fragmentation 2: either
    fragrance 3: either
    frame 52: count
    framework 25: count
    franc 2: count
    franchise 3: count
    fraternity 5: count
    fraud 18: either
    fraudster 2: count person
    freak 4: count person
    freckle 2: count
    freedom 65: either pp:from inf
    freeway 6: count
    freeze 2: simple
    freezer 3: count
    freight 5: either
    freighter 2: count
    Frenchman 4: count male irregular pl=Frenchmen
    Frenchwoman 1: count female pl=Frenchwomen
    frenzy 2: count
    frequency 28: either
    freshman 9: count person irregular pl=freshmen
    friar 2: count male
    friction 3: either
    fridge 12: count
    friend 430: count person pp:to
    friendship 26: either
    fright 3: either
    fringe 3: count
    frisbee 2: count
    frisk 2: simple
    frock 2: count
    frog 15: count animate
    front 99: count bare:in adjectival
    frontier 6: count
    frost 3: mass
    frosting 2: mass
    frown 5: simple
    fruit 45: either
    frustration 11: either
    fry 3: count
    fudge 2: mass
    fuel 30: either
    fugitive 2: count person
    fulfillment 3: either
    fulfilment 3: either
    fumble 2: simple
    fume 2: count
    fun 74: mass adjectival
    function 74: either
    fund 55: count
    fund-raiser 6: count
    fundamental 2: simple adjectival
    funding 26: mass
    funeral 33: count
    fungus 12: count pl=fungi,funguses
    funnel 2: count
    fur 6: either
    furlong 2: count
    furnace 3: count
    furniture 39: mass
    furrow 2: count
    fury 6: either
    fuse 3: count
    fusion 3: either
    fuss 5: count pp:about
    future 190: count adjectival
    gadget 3: count
    gag 2: count
    gain 11: simple
    gait 2: count
    gal 5: count female
    gala 2: count
    galaxy 9: count
    gale 2: count
    gallery 59: count
    galley 2: count
    gallon 12: count unit
    gallop 2: simple
    gallows 1: invariant
    gamble 2: simple
    gambler 2: count person
    gambling 3: activity
    game 460: count
    gamer 8: count person
    gander 2: count animate
    gang 18: count animate
    gangster 6: count person
    gap 36: count
    garage 26: count
    garbage 11: mass
    garden 89: count
    gardener 6: count person
    gardening 3: activity
    garland 2: count
    garlic 6: mass
    garment 6: count
    garrison 5: count
    gas 48: either
    gash 2: count
    gasoline 6: mass
    gasp 5: simple
    gate 49: count label
    gateway 10: count pp:to
    gathering 12: count
    gauge 3: count
    gauze 1: mass
    gaze 5: simple
    gazebo 2: count
    gazelle 1: count animate
    gear 3: mass
    gearbox 2: count
    gecko 1: count animate
    geek 2: count person
    gel 3: either
    gelatin 6: either
    gem 6: count
    gender 31: either
    gene 33: count
    general 45: count person title bare:in adjectival
    generalizability 6: mass
    generalization 3: that either pp:about
    generation 65: count unit
    generator 2: count
    generosity 3: mass
    geneticist 1: count person
    genetics 3: mass
    genie 1: count animate
    genitive 2: simple adjectival
    genius 11: count person
    genocide 3: either
    genre 22: count
    gentleman 30: count male irregular pl=gentlemen
    gentry 1: plural person
    genus 1: count pl=genera
    geofence 6: count
    geographer 1: count person
    geography 6: mass
    geologist 8: count person
    geology 3: mass
    geometry 42: either
    geranium 2: count
    gerbil 1: count animate
    German 6: count person adjectival
    gerund 2: count
    gesture 26: count
    getaway 2: count
    geyser 5: count
    ghetto 2: count pl=ghettos,ghettoes
    ghost 15: count animate
    ghoul 1: count animate
    giant 18: count animate adjectival
    gift 55: count pp:to,from,to
    gigabyte 2: count
    giggle 2: simple
    gill 2: count
    gimmick 2: count
    gin 3: either
    ginger 3: mass
    gingerbread 2: mass
    giraffe 4: count animate
    girder 2: count
    girl 320: count female
    girlfriend 26: count female
    gist 2: count
    gizmo 2: count
    glacier 3: count
    glade 2: count
    gladiator 2: count person
    glamour 5: mass
    glance 15: simple
    gland 3: count
    glare 5: simple
    glass 130: either
    glassware 1: mass
    gleam 2: simple
    glee 2: mass
    glide 2: simple
    glider 2: count
    glimmer 2: simple
    glimpse 9: count
    glint 2: simple
    glitch 2: count
    glitter 1: mass
    globe 15: count
    gloom 2: mass
    glory 15: either
    gloss 6: either
    glossary 2: count
    glove 12: count
    glow 14: simple
    glucose 1: mass
    glue 3: mass
    glutton 1: count person
    gnat 1: count animate
    gnome 2: count animate
    gnu 4: count animate
    goal 130: count
    goalie 1: count person
    goalkeeper 5: count person
    goat 8: count animate
    goblet 2: count
    goblin 2: count animate
    god 48: count person
    goddess 8: count female
    godfather 4: count male
    godmother 2: count female
    goggles 2: plural
    gold 48: mass
    goldfish 2: invariant animate
    goldmine 2: count
    goldsmith 1: count person
    golf 33: mass
    golfer 3: count person
    golfing 2: activity
    gondola 2: count
    gong 2: count
    good 24: simple adjectival
    goodbye 6: count
    goodness 2: mass
    goods 37: plural
    goodwill 2: mass
    goose 8: count animate irregular pl=geese
    gopher 1: count animate
    gorge 3: count
    gorilla 4: count animate
    gosling 1: count animate
    gospel 3: count
    gossip 6: mass pp:about pl=-
    gourd 2: count
    gourmet 4: count person
    governess 2: count female
    government 330: count animate
    governor 26: count person role title
    gown 6: count
    GPS 2: count pl=GPSs
    grab 2: simple
    grace 11: either
    grad 2: count person
    grade 49: count label
    grader 1: count person
    graduate 11: count person adjectival
    graduation 9: either
    graffiti 2: mass
    graft 2: count
    grail 2: count
    grain 11: either
    gram 6: count unit
    grammar 59: either
    grammarian 5: count person
    grammaticality 2: mass
    grandchild 6: count person irregular pl=grandchildren
    granddad 4: count male
    granddaughter 4: count female
    grandeur 2: mass
    grandfather 15: count male
    grandma 15: count female title
    grandmother 15: count female
    grandpa 8: count male title
    grandparent 6: count person
    grandson 8: count male
    granite 2: mass
    granny 8: count female title
    granola 1: mass
    grant 15: count
    grape 12: count
    grapefruit 3: either
    graph 12: count
    graphics 4: plural
    graphite 3: either
    grasp 5: simple
    grass 26: mass
    grasshopper 2: count animate
    grate 2: count
    grater 2: count
    gratification 2: either
    gratitude 6: mass
    grave 36: count
    gravel 3: mass
    graveyard 2: count
    gravity 6: mass
    gravy 3: mass
    gray 5: simple adjectival
    grease 2: mass
    great-grandfather 1: count male
    great-grandmother 1: count female
    greed 3: mass
    Greek 6: count person adjectival
    green 5: simple adjectival
    greengrocer 1: count person
    greenhouse 6: count
    greeting 6: count
    gremlin 1: count animate
    grenade 3: count
    grey 5: simple adjectival
    greyhound 1: count animate
    grid 13: count
    griddle 2: count
    grief 6: mass
    grievance 3: count
    griffin 1: count animate
    grill 3: count
    grimace 2: simple
    grime 1: mass
    grin 5: simple
    grip 5: simple
    gripe 2: simple
    grizzly 2: count animate
    groan 5: simple
    grocer 2: count person
    groceries 6: plural
    groin 2: count
    groom 4: count male
    groove 3: count
    ground 100: either
    groundhog 1: count animate
    group 440: count animate label amount
    grouse 1: invariant animate
    grove 3: count
    grower 1: count person
    growl 2: simple
    grown-up 2: count person adjectival
    growth 91: either
    grudge 6: count
    grumble 2: simple
    grunt 5: simple
    guacamole 1: mass
    guarantee 6: that count
    guard 26: count person bare:on
    guardian 3: count person
    guerrilla 2: count person
    guess 22: that simple
    guest 74: count person
    guidance 15: mass
    guide 36: count pp:to
    guideline 6: count
    guild 2: count
    guillotine 2: count
    guilt 15: mass
    guise 2: count
    guitar 12: count
    guitarist 3: count person
    gulf 3: count
    gull 2: count animate
    gully 2: count
    gulp 2: simple
    gum 3: mass
    gun 82: count
    gunman 4: count male irregular pl=gunmen
    gunpoint 2: mass
    gunpowder 2: mass
    gunshot 3: count
    guppy 2: count animate
    gurgle 2: simple
    guru 2: count person
    gust 2: count
    gut 6: count
    gutter 3: count
    guy 240: count male
    gym 19: count
    gymnasium 2: count
    gymnast 2: count person
    gymnastics 2: mass
    habit 26: either
    habitat 9: count
    hack 2: count person
    hacker 8: count person
    haddock 1: invariant animate
    hag 1: count female
    haggis 1: mass
    hail 2: mass
    hair 110: either
    hairbrush 2: count
    haircut 6: count
    hairdresser 2: count person
    hairpin 2: count
    hairstyle 2: count
    half 130: count amount irregular pl=halves
    hall 96: count
    hallmark 2: count
    hallucination 2: count
    hallway 12: count
    halo 2: count pl=halos,haloes
    halt 5: simple
    ham 6: either
    hamburger 3: count
    hamlet 2: count
    hammer 12: count
    hammock 3: count
    hamper 2: count
    hamster 2: count animate
    hand 520: count bare:by,at,in
    handbag 6: count
    handbook 3: count
    handcuff 2: count
    handful 12: count amount
    handgun 2: count
    handicap 2: count
    handkerchief 6: count
    handle 12: count
    handlebar 2: count
    handout 3: count
    handshake 3: count
    handwriting 2: mass
    handyman 2: count male pl=handymen
    hangar 2: count
    hanger 3: count
    hangman 1: count male pl=hangmen
    hangover 3: count
    happening 2: count
    happiness 26: mass
    harassment 2: mass
    harbor 15: count
    harbour 22: count
    hardness 1: mass
    hardship 6: either
    hardware 6: mass
    hare 5: count animate
    harm 11: mass
    harmonica 2: count
    harmony 6: either
    harness 3: count
    harp 3: count
    harpoon 2: count
    harpsichord 2: count
    harvest 9: count
    hash 2: mass
    hashtag 11: count
    hassle 2: count
    haste 2: mass
    hat 49: count
    hatbox 2: count
    hatch 3: count
    hatchback 2: simple
    hatchet 2: count
    hate 6: mass
    hatred 3: mass
    haul 2: simple
    haven 6: count
    havoc 2: mass
    hawk 4: count animate
    hay 6: mass
    haystack 2: count
    hazard 3: count
    haze 2: mass
    head 330: count role
    headache 15: count
    headband 2: count
    headboard 2: count
    header 8: count
    heading 2: count
    headlight 3: count
    headline 45: count
    headmaster 2: count male
    headmistress 1: count female
    headphones 3: plural
    headquarters 29: invariant
    headset 5: count
    headstone 2: count
    health 130: mass
    heap 6: count
    hearer 1: count person
    hearing 19: count
    hearse 2: count
    heart 210: count bare:by
    heartache 2: either
    heartbeat 3: count
    heartbreak 2: either
    hearth 3: count
    heat 28: mass
    heater 3: count
    heave 2: simple
    heaven 11: either
    heckler 1: count person
    hectare 2: count unit
    hedge 6: count
    hedgehog 2: count animate
    heel 6: count
    height 52: either
    heir 6: count person pp:to role +vowel
    heiress 2: count female +vowel
    heirloom 2: count +vowel
    heist 2: count
    helicopter 15: count bare:by
    helium 5: mass
    helix 1: count pl=helices
    hell 36: mass
    hello 2: simple
    helmet 12: count
    help 160: mass
    helper 5: count person
    helping 2: count
    hem 2: count
    hemisphere 3: count
    hen 8: count animate
    henchman 2: count male pl=henchmen
    herald 2: count person
    herb 6: count
    herbivore 1: count animate
    herd 4: count animate amount
    heresy 5: either
    heretic 1: count person
    heritage 11: either
    hermit 2: count person
    hero 26: count person irregular pl=heroes
    heroin 3: mass
    heroine 4: count female
    heron 1: count animate
    herring 1: either animate pl=herring,herrings
    hertz 1: invariant
    hesitation 9: either
    heterosexual 2: count person adjectival
    hexagon 2: count
    hiatus 2: count
    hibernation 2: either
    hiccup 2: count
    hideout 2: count
    hierarchy 16: either
    high 5: simple adjectival
    highlight 10: count
    highway 30: count label
    highwayman 1: count male pl=highwaymen
    hijacker 1: count person
    hike 5: simple
    hiker 2: count person
    hiking 13: activity
    hill 82: count
    hillside 3: count
    hilltop 5: count
    hindrance 2: count pp:to
    hindsight 2: mass
    Hindu 2: count person adjectival
    hinge 3: count
    hint 12: that count pp:about
    hip 15: count
    hippie 2: count person
    hippo 2: count animate
    hippopotamus 2: count animate pl=hippopotamuses,hippopotami
    hiss 2: simple
    historian 15: count person
    history 310: either
    hit 39: simple
    hitch 2: simple
    hitchhiker 2: count person
    hitman 2: count male pl=hitmen
    hive 3: count
    hoard 2: count
    hoax 3: count
    hobbit 1: count animate
    hobby 9: count
    hobo 2: count person
    hockey 6: mass
    hoe 3: count
    hog 2: count animate
    hold 18: simple
    holder 13: count person
    hole 52: count
    holiday 52: count bare:on
    holster 2: count
    home 360: count bare:at,from
    homeland 6: count
    homelessness 2: mass
    homeowner 2: count person
    homepage 5: count
    homestead 2: count
    hometown 6: count
    homework 11: mass
    homicide 3: either
    homonym 2: count
    homosexual 2: count person adjectival
    honesty 6: mass +vowel
    honey 11: mass
    honeymoon 3: count
    honk 2: simple
    honor 36: either +vowel
    honour 15: either +vowel
    hood 6: count
    hoodie 2: count
    hoodlum 1: count person
    hoof 3: count pl=hooves,hoofs
    hook 12: count
    hooligan 1: count person
    hoop 3: count
    hoot 2: simple
    hop 2: simple
    hope 82: that either
    horde 2: count
    horizon 12: count
    hormone 3: count
    horn 12: count
    hornet 1: count animate
    horoscope 2: count
    horror 34: either
    horse 68: count animate
    horseback 2: mass
    horseman 2: count male pl=horsemen
    horseshoe 2: count
    hose 9: count
    hospital 140: count bare:in,to animate
    hospitality 3: mass
    host 36: count person amount
    hostage 6: count person
    hostel 6: count
    hostess 4: count female
    hostility 9: either pp:to
    hotdog 2: count
    hotel 120: count animate
    hotline 2: count
    hound 4: count animate
    hour 420: time count setting unit span +vowel
    hourglass 2: count +vowel
    house 480: count
    housefly 2: count animate
    household 49: count
    housekeeper 3: count person
    housemate 1: count person
    housewife 4: count female irregular pl=housewives
    housework 3: mass
    housing 36: mass
    hovel 2: count
    hovercraft 1: invariant
    howl 2: simple
    hub 16: count
    hubcap 2: count
    huddle 2: simple
    hue 2: count
    huff 2: simple
    hug 15: simple
    hull 3: count
    hum 2: simple
    human 48: count person adjectival
    humanities 8: plural
    humanity 21: mass animate
    humankind 2: mass animate
    humidity 3: either
    humiliation 3: either
    humility 3: either
    hummingbird 1: count animate
    hummus 1: mass
    humor 21: mass
    humour 11: mass
    hump 2: count
    hunch 2: that count
    hundreds 35: plural
    hundredth 2: simple adjectival
    Hungarian 1: count person adjectival
    hunger 6: mass
    hunk 2: count
    hunt 15: simple
    hunter 15: count person
    hunting 6: activity
    huntsman 2: count male pl=huntsmen
    hurdle 6: count
    hurricane 6: count
    hurry 2: simple inf
    husband 120: count male
    hush 2: simple
    husk 2: count
    hut 12: count
    hyacinth 2: count
    hybrid 2: simple
    hydrant 2: count
    hydrogen 16: mass
    hyena 1: count animate
    hygiene 2: mass
    hymn 3: count
    hyphen 2: count
    hypnosis 2: either pl=hypnoses
    hypocrisy 2: mass
    hypocrite 2: count person
    hypothesis 19: that count pp:about irregular pl=hypotheses
    hysteria 2: mass
    ice 71: mass
    iceberg 3: count
    icicle 2: count
    icing 2: mass
    icon 15: count
    ID 3: count pl=IDs
    idea 350: that count pp:about wh
    ideal 5: simple adjectival
    idealism 2: mass
    idealist 1: count person
    identification 9: either
    identity 39: either
    ideology 9: either
    idiom 3: count
    idiot 26: count person
    idleness 1: mass
    idol 2: count person
    igloo 2: count
    ignition 3: either
    ignorance 6: mass
    iguana 1: count animate
    illness 36: either
    illumination 3: either
    illusion 6: that either
    illustration 6: count
    illustrator 5: count person
    image 220: count
    imagination 46: either
    imam 1: count person
    imbalance 3: count
    imbecile 1: count person
    imitation 6: either
    immigrant 15: count person
    immigration 21: mass pp:to pl=-
    immortal 2: simple person adjectival
    immunity 3: either pp:to
    imp 1: count animate
    impact 41: either pp:on
    impasse 2: count
    impatience 2: mass
    impediment 2: count pp:to
    imperative 2: simple adjectival
    implant 2: count
    implement 2: simple
    implementation 21: either
    implication 22: that count
    import 12: count
    importance 41: mass
    importer 1: count person
    impostor 2: count person
    impression 33: that count
    imprisonment 6: either
    improvement 62: either pp:to
    improvisation 2: either
    impulse 6: count inf
    in-laws 1: plural person
    inability 5: count inf
    inactivity 2: either
    inauguration 2: count
    inbox 2: count
    incarnation 2: count
    incense 1: mass
    incentive 22: count inf
    incest 3: either
    inch 75: count unit span
    incident 36: count
    incision 2: count
    inclination 2: count inf
    incline 2: simple
    inclusion 6: either
    income 78: either
    incompetence 1: mass
    inconsistency 3: either
    inconvenience 3: either
    increase 33: count pp:in
    increment 2: count
    indecision 2: either
    independence 11: mass pp:from pl=-
    independent 8: simple person adjectival
    index 30: count pl=indexes,indices
    Indian 11: count person adjectival
    indication 15: that count
    indicative 2: simple
    indicator 9: count
    indictment 2: count
    indifference 2: mass pp:to pl=-
    indigestion 2: mass
    indignation 2: mass
    individual 68: count person adjectival
    Indonesian 2: count person adjectival
    indulgence 3: either
    industrialist 8: count person
    industry 150: either animate
    inequality 13: either
    inertia 8: mass
    infancy 3: either
    infant 11: count person
    infantry 2: mass animate
    infatuation 2: either
    infection 11: either
    inference 10: that either
    inferior 5: simple person adjectival
    inferno 2: count
    infidelity 2: either
    infielder 4: count person
    infinitive 3: count
    infinity 3: either
    inflammation 2: either
    inflation 6: mass
    inflection 3: either
    influence 95: either pp:on
    influenza 2: mass
    influx 5: count
    informant 3: count person
    information 290: that mass pp:about pl=-
    informer 1: count person
    infrastructure 19: either
    ingenuity 3: either
    ingredient 22: count
    inhabitant 22: count person
    inheritance 9: either
    inhibition 3: either
    initial 8: simple adjectival
    initiate 2: count person
    initiation 10: either
    initiative 11: either
    initiator 6: count person
    injection 3: count
    injunction 2: count
    injury 52: either
    injustice 6: either
    ink 15: either
    inkling 2: count
    inlet 2: count
    inmate 3: count person
    inn 6: count
    innards 1: plural
    inning 10: count
    innings 1: invariant
    innkeeper 2: count person
    innocence 6: mass
    innocent 6: simple person adjectival
    innovation 15: either
    innovator 1: count person
    input 12: count
    inquest 2: count
    inquiry 11: either pp:about,into
    insanity 2: mass
    inscription 10: count
    insect 35: count animate
    insecticide 3: either
    insecurity 3: either
    insert 2: simple
    insertion 2: either
    inside 30: count
    insider 2: count person
    insight 50: either pp:into
    insistence 3: that either subjunctive
    insomnia 2: mass
    inspection 11: either
    inspector 11: count person title
    inspiration 11: either
    instability 3: either
    installation 13: either
    installment 3: count
    instalment 3: count
    instance 52: count bare:for
    instant 8: simple setting adjectival
    instinct 11: either
    institute 5: count
    institution 130: count
    instruction 49: either inf
    instructor 15: count person
    instrument 33: count
    insulation 3: either
    insulin 1: mass
    insult 12: count pp:to
    insurance 46: mass
    insurgency 8: either
    insurgent 1: count person
    intake 6: count
    integration 11: either
    integrity 2: mass
    intellect 3: either
    intellectual 6: simple person adjectival
    intelligence 33: either
    intensity 11: either
    intent 3: either inf
    intention 26: either inf
    interaction 28: either
    interchange 3: count
    interest 300: either pp:in
    interface 13: count
    interference 9: either
    interior 11: simple adjectival
    interjection 12: count
    interlocutor 1: count person
    interlude 2: count
    intermission 2: count
    intern 3: count person
    internet 72: count
    internship 8: count
    interpretation 52: either
    interpreter 6: count person
    interrogation 3: either
    interrogative 2: simple adjectival
    interruption 9: either
    intersection 13: count
    intertext 6: count
    interval 15: count
    intervention 44: either
    interview 130: count
    interviewee 1: count person
    interviewer 3: count person
    intestine 3: count
    intimacy 3: either
    intimidation 2: either
    intolerance 5: mass
    intonation 1: mass
    intoxication 2: either
    intransitive 2: simple adjectival
    intrigue 2: either
    introduction 52: count pp:to
    introvert 1: count person
    intruder 3: count person
    intrusion 3: either
    intuition 6: that either pp:about
    invader 2: count person
    invalid 2: simple person adjectival
    invasion 11: either
    invention 6: either
    inventor 6: count person
    inventory 6: count
    inversion 3: either
    invertebrate 2: simple
    investigation 39: either pp:into
    investigator 9: count person
    investment 52: either
    investor 11: count person
    invitation 33: count pp:to inf
    invoice 2: count
    involvement 21: either
    iodine 1: mass
    ion 3: count
    iPhone 2: count
    iPod 2: count
    Iranian 1: count person adjectival
    Iraqi 1: count person adjectival
    iris 2: count
    Irishman 2: count male pl=Irishmen
    iron 33: either
    irony 6: either
    irrigation 6: either
    irritation 6: either
    island 240: count
    isle 2: count
    islet 12: count
    isolation 11: either
    isotope 2: count
    Israeli 3: count person adjectival
    issue 310: count wh
    Italian 6: count person adjectival
    itch 2: simple
    item 120: count label
    itinerary 3: count
    ivory 3: mass
    ivy 3: either
    jab 2: simple
    jackal 1: count animate
    jackass 2: count animate
    jacket 26: count
    jackpot 2: count
    jaguar 1: count animate
    jail 26: either
    jailer 1: count person
    jam 9: either
    janitor 3: count person
    Japanese 2: invariant person adjectival
    jar 12: count
    jargon 10: mass
    javelin 2: count
    jaw 12: count
    jazz 11: mass
    jealousy 6: either
    jeans 9: plural
    jeep 3: count
    jeer 2: simple
    jelly 6: either
    jellyfish 1: invariant animate
    jerk 3: count person
    jersey 6: count
    jest 2: simple
    jester 2: count person
    jet 12: count
    jetty 2: count
    Jew 11: count person
    jewel 9: count
    jeweler 2: count person
    jeweller 2: count person
    jewellery 6: mass
    jewelry 6: mass
    jigsaw 2: count
    jingle 2: simple
    jitney 6: count
    job 360: count pp:as
    jock 2: count person
    jockey 2: count person
    jog 2: simple
    jogger 2: count person
    jogging 3: activity
    joint 5: simple adjectival
    joke 68: count pp:about
    jolt 2: simple
    journal 82: count
    journalism 5: mass
    journalist 30: count person
    journey 59: count pp:to,into,to
    joy 26: either
    judge 45: count person role title
    judgement 15: either
    judgment 39: either
    judo 2: mass
    jug 6: count
    juggler 1: count person
    juice 26: either
    jukebox 2: count
    jump 11: simple
    jumper 2: count
    junction 16: count
    juncture 2: count
    jungle 15: count
    junior 6: simple person adjectival
    junk 6: mass
    jurisdiction 9: either
    juror 3: count person
    jury 47: count animate
    justice 15: mass
    justification 6: either
    juvenile 2: count person adjectival
    kangaroo 2: count animate
    karaoke 1: mass
    karate 2: mass
    kayak 5: count
    kebab 2: count
    keeper 3: count person
    keg 3: count
    kennel 2: count
    kernel 3: count
    kerosene 1: mass
    ketchup 3: mass
    kettle 6: count
    key 82: count pp:to adjectival
    keyboard 6: count
    keyhole 2: count
    keyword 5: count
    kick 18: simple
    kid 240: count person
    kidnapper 2: count person
    kidney 3: count
    kill 5: simple
    killer 15: count person
    killing 12: count
    kiln 2: count
    kilo 3: count unit
    kilogram 3: count unit
    kilometer 9: count unit span
    kilometre 6: count unit span
    kilt 2: count
    kimono 2: count
    kind 380: count
    kindergarten 3: either
    kindergartner 2: count person
    kindling 1: activity
    kindness 6: either pp:to
    kinematics 6: mass
    king 71: count male role title
    kingdom 12: count
    kinsman 4: count male pl=kinsmen
    kiosk 2: count
    kiss 15: count
    kit 15: count
    kitchen 82: count
    kite 6: count
    kitten 8: count animate
    kitty 2: count animate
    km 12: count unit
    knack 2: count
    knapsack 2: count
    knee 62: count
    knickers 1: plural
    knife 26: count irregular pl=knives
    knight 8: count male
    knitting 1: activity
    knob 3: count
    knock 5: simple
    knot 9: count
    knowledge 90: that mass pp:about pl=-
    knuckle 3: count
    koala 1: count animate
    Korean 3: count person adjectival
    lab 15: count
    label 33: count
    labor 58: either
    laboratory 12: count
    laborer 5: count person
    labour 30: either
    labourer 2: count person
    labyrinth 2: count
    lace 6: either
    lack 68: count
    lacrosse 1: mass
    lad 15: count male
    ladder 12: count
    ladle 2: count
    lady 98: count female title
    ladybird 1: count animate
    ladybug 1: count animate
    lag 2: simple
    lager 3: either
    lagoon 3: count
    lair 2: count
    lake 49: count
    lamb 8: either animate
    lament 2: either
    lamp 30: count
    lamppost 2: count
    lampshade 2: count
    land 200: either
    landfill 2: count
    landing 6: count
    landlady 2: count female
    landlord 4: count male
    landmark 6: count
    landowner 2: count person
    landscape 30: count
    landslide 2: count
    lane 33: count
    language 320: either
    lantern 39: count
    lap 12: count
    lapel 2: count
    lapse 2: count
    laptop 12: count
    lard 1: mass
    lark 1: count animate
    larva 1: count animate pl=larvae
    larynx 2: count
    lasagna 1: mass
    laser 9: count
    lash 2: simple
    lass 2: count female
    lasso 2: count
    latch 2: count
    lather 2: mass
    latitude 6: count
    latte 3: either
    lattice 2: count
    laugh 26: simple
    laughter 11: mass
    launch 21: simple
    laundromat 2: count
    laundry 3: mass
    lava 2: mass
    lavender 3: either
    law 280: either
    lawmaker 2: count person
    lawn 12: count
    lawnmower 2: count
    lawsuit 9: count
    lawyer 52: count person
    layer 26: count
    layman 5: count male pl=laymen
    layout 13: count
    laziness 2: mass
    lead 37: count adjectival
    leader 100: count person role
    leadership 29: either animate
    leaf 26: count irregular pl=leaves
    leaflet 6: count
    league 39: count
    leak 8: simple
    leap 5: simple
    learner 3: count person
    learning 22: activity
    lease 2: count
    leash 3: count
    leather 11: mass
    leave 3: simple bare:on
    lectern 2: count
    lecture 30: count pp:about
    lecturer 3: count person
    ledge 3: count
    ledger 2: count
    leech 1: count animate
    leek 2: count
    leer 2: simple
    leftovers 2: plural
    leg 89: count
    legacy 22: count
    legalization 2: either
    legend 22: count pp:about
    leggings 1: plural
    legislation 9: mass
    legislator 2: count person
    legislature 2: count animate
    legitimacy 11: mass
    leisure 3: mass
    lemma 2: count pl=lemmas,lemmata
    lemming 1: count animate
    lemon 6: either
    lemonade 3: mass
    lemur 1: count animate
    lender 1: count person
    length 74: either
    lens 12: count
    lentil 2: count
    leopard 2: count animate
    leprechaun 1: count animate
    leprosy 1: mass
    lesbian 2: count female
    lesson 52: count pp:about label
    letter 180: count pp:to,about,from bare:by pp:to
    lettuce 3: mass
    level 250: count label
    lever 6: count
    levity 2: either
    levy 3: count
    lexeme 2: count
    lexicographer 1: count person
    lexicon 6: count
    liability 6: either
    liar 11: count person
    liberal 6: simple person adjectival
    liberalism 2: mass
    liberation 6: either
    liberty 30: either inf
    librarian 3: count person
    library 49: count animate
    licence 12: count inf
    license 72: count inf
    licensing 6: activity
    lick 2: simple
    licorice 1: mass
    lid 12: count
    lie 18: that count pp:about
    lieutenant 15: count person title
    life 680: either irregular pl=lives
    lifeboat 2: count
    lifeguard 2: count person
    lifejacket 2: count
    lifespan 2: count
    lifestyle 9: count
    lifetime 25: count
    lift 22: simple
    ligament 5: count
    light 230: either adjectival
    lightbulb 2: count
    lighter 2: simple
    lighthouse 3: count
    lighting 45: mass
    lightning 9: mass
    likelihood 6: that count
    likeness 5: count
    lilac 2: count
    lily 3: count
    limb 46: count
    lime 3: either
    limerick 2: count pp:about
    limestone 8: mass
    limit 49: count pp:to
    limitation 22: either
    limo 2: count
    limousine 3: count
    limp 2: simple adjectival
    line 360: count label bare:in,other
    lineage 2: count
    linen 6: either
    liner 2: count
    lineup 2: count
    lingerie 2: mass
    linguist 16: count person
    linguistics 29: mass
    lining 2: count
    link 55: count pp:to
    linoleum 2: mass
    lint 1: mass
    lion 15: count animate
    lioness 1: count animate
    lip 49: count
    lipstick 3: either
    liqueur 3: either
    liquid 15: either adjectival
    liquor 9: either
    lisp 2: simple
    list 160: count
    listener 6: count person
    listing 8: count
    litany 2: count
    liter 6: count unit
    literacy 6: mass
    literature 62: either
    litigation 3: either
    litre 6: count unit
    litter 2: mass
    livelihood 3: count
    liver 3: either
    livestock 4: mass animate
    living 36: count adjectival activity
    lizard 2: count animate
    llama 1: count animate
    load 30: count amount
    loaf 3: count pl=loaves
    loafer 2: count
    loan 30: count pp:to
    lobby 9: count
    lobbyist 2: count person
    lobe 2: count
    lobster 3: either animate
    local 12: simple person adjectival
    locale 2: count
    location 110: count
    lock 25: count
    locker 6: count
    locket 2: count
    locksmith 1: count person
    locomotion 6: mass
    locomotive 2: count
    locus 2: count pl=loci
    locust 1: count animate
    lodge 6: count
    lodger 2: count person
    lodging 10: count activity
    loft 6: count
    log 12: count
    logic 11: either
    logician 2: count person
    logistics 2: mass
    logo 3: count
    lollipop 2: count
    Londoner 2: count person
    loneliness 3: mass
    loner 1: count person
    longing 2: count inf activity
    longitude 5: count
    look 78: simple
    lookout 5: count
    loom 2: count
    loop 3: count
    loophole 3: count
    loot 2: mass
    looter 1: count person
    lord 30: count male title
    lorry 6: count
    loser 6: count person
    loss 58: either
    lotion 3: either
    lottery 6: count
    lotus 2: count
    loudmouth 2: count person
    loudspeaker 13: count
    lounge 6: count
    louse 1: count animate pl=lice
    lout 2: count person
    love 230: either pp:for
    lover 30: count person
    low 5: simple adjectival
    loyalty 11: either pp:to
    luck 52: mass
    luggage 9: mass
    lull 5: count
    lullaby 3: count
    lumber 3: mass
    lumberjack 1: count person
    lump 6: count
    lunatic 2: count person
    lunch 48: either
    lunchbox 2: count
    luncheon 2: count
    lunchtime 3: either
    lung 12: count
    lunge 2: simple
    lurch 2: simple
    lure 2: simple
    lust 3: mass
    lute 2: count
    luxury 11: either
    lye 2: mass
    lynx 1: count animate
    lyric 6: count pp:to
    macaroni 2: mass
    machine 89: count
    machinery 9: mass
    mackerel 1: invariant animate
    madam 2: count female
    madman 2: count male pl=madmen
    madness 3: mass
    magazine 65: count animate
    maggot 1: count animate
    magic 32: mass adjectival
    magician 26: count person
    magistrate 3: count person
    magnesium 1: mass
    magnet 6: count
    magpie 1: count animate
    mahogany 1: mass
    maid 11: count female
    maiden 4: count female adjectival
    mail 30: mass
    mailbox 3: count
    mailman 4: count male irregular pl=mailmen
    mainland 22: count adjectival
    mainstream 5: count adjectival
    maintenance 15: mass
    maize 8: mass
    major 19: simple person title adjectival
    majority 92: count amount
    makeover 2: count
    maker 16: count person
    makeup 2: mass
    malady 2: count
    malaria 3: mass
    male 18: simple person adjectival
    malfunction 3: count
    malice 3: either
    mall 19: count
    mallard 2: count animate
    mallet 2: count
    mama 15: count female
    mammal 14: count animate
    mammoth 1: count animate
    man 720: count male irregular pl=men
    management 65: either animate
    manager 82: count person role
    mandate 6: count inf
    mane 2: count
    maneuver 5: simple
    mango 2: count pl=mangos,mangoes
    manhole 2: count
    manhood 1: mass
    maniac 5: count person
    manifestation 3: count
    manifesto 3: count
    manipulation 16: either
    mankind 26: mass animate
    mannequin 2: count
    manner 65: count
    manoeuvre 5: simple
    manor 6: count
    mansion 9: count
    manslaughter 1: mass
    mantelpiece 2: count
    mantle 3: count
    manual 21: simple adjectival
    manufacturer 11: count person
    manufacturing 6: activity
    manure 2: mass
    manuscript 26: count pp:about
    map 75: count
    maple 3: either
    marathon 6: count
    marble 6: either
    march 8: count
    mare 2: count animate
    margarine 2: mass
    margin 6: count
    marigold 2: count
    marijuana 3: mass
    marinade 3: either
    marine 6: simple person adjectival
    mariner 1: count person
    mark 26: count
    marker 16: count
    market 240: count bare:to animate
    marketer 1: count person
    marketing 26: activity
    marketplace 5: count
    marksman 1: count male pl=marksmen
    marmalade 1: mass
    marriage 100: either pp:to
    marsh 3: count
    marshal 2: count person
    marshmallow 2: count
    Martian 2: count person adjectival
    martini 3: either
    martyr 5: count person
    marvel 2: simple
    Marxist 1: count person
    mascara 3: either
    mascot 2: count
    mask 12: count
    mason 1: count person
    masquerade 2: count
    mass 58: either amount adjectival
    massacre 3: count
    massage 5: count
    mast 3: count
    master 36: count person title
    masterpiece 13: count
    mastery 3: either
    mat 12: count
    match 91: count
    matchbox 2: count
    mate 11: count person
    material 130: either
    math 30: mass
    mathematician 23: count person
    mathematics 100: mass
    maths 6: mass
    matrix 3: count pl=matrices
    matron 1: count female
    matter 88: either
    mattress 6: count
    maturity 2: mass
    maxim 2: count
    maximum 15: simple adjectival pl=maximums,maxima
    mayhem 1: mass
    mayonnaise 2: mass
    mayor 43: count person role title
    maze 3: count
    MBA 2: count +vowel pl=MBAs
    mead 3: either
    meadow 6: count
    meal 52: count
    meaning 120: either
    means 43: invariant inf irregular pl=means
    measles 2: mass
    measure 52: count
    measurement 24: either
    meat 45: either
    meatball 2: count
    meatloaf 2: mass
    mechanic 16: count person
    mechanics 13: mass
    mechanism 43: count
    medal 22: count
    medallion 2: count
    mediation 2: either
    mediator 2: count person
    medic 2: count person
    medication 11: either
    medicine 68: either
    meditation 6: either
    medium 70: count adjectival pl=media,mediums
    meeting 140: count pp:about
    megabyte 2: count
    megaphone 2: count
    melancholy 2: mass adjectival
    melody 6: either
    melon 3: either
    member 220: count person
    membership 39: either
    membrane 3: count
    memento 2: count
    memo 6: count pp:about
    memoir 16: count
    memorabilia 1: mass
    memorandum 2: count pl=memoranda,memorandums
    memorial 21: simple pp:to
    memorization 2: either
    memory 100: either
    menace 3: count pp:to
    mention 11: simple
    mentor 6: count person
    menu 12: count
    meow 2: simple
    mercenary 1: count person
    merchandise 9: mass
    merchant 9: count person
    mercury 23: mass
    mercy 11: either
    merger 2: count
    merit 16: either
    mermaid 2: count female
    merman 1: count male pl=mermen
    merry-go-round 1: count
    mesh 2: count
    mess 15: count
    message 120: that count pp:to,about,from
    messenger 3: count person
    metal 26: either
    metamorphosis 1: count pl=metamorphoses
    metaphor 6: either
    metascience 6: mass
    meteor 2: count
    meteorite 5: count
    meteorologist 1: count person
    meter 56: count unit span
    methane 1: mass
    method 170: count
    methodology 13: either
    metre 12: count unit span
    metro 10: count
    metropolis 5: count
    Mexican 3: count person adjectival
    microbe 1: count animate
    microchip 2: count
    micron 11: count
    microphone 12: count
    microscope 29: count
    microwave 13: count
    midday 3: either
    middle 96: count adjectival
    middleman 1: count male pl=middlemen
    midnight 6: either
    midst 2: count
    midterm 2: count
    midwife 2: count female pl=midwives
    migrant 23: count person adjectival
    migration 19: either pp:to
    mildew 1: mass
    mile 110: count unit span
    milestone 6: count
    militant 2: simple person adjectival
    military 31: count animate adjectival
    militia 2: count animate
    milk 45: mass
    milkman 2: count male pl=milkmen
    milkshake 2: count
    mill 22: count
    millennium 3: count unit pl=millennia,millenniums
    miller 1: count person
    milligram 2: count
    millimeter 2: count unit
    millimetre 2: count unit
    millionaire 3: count person
    millions 31: plural
    mime 2: mass
    mimic 2: count person
    mind 230: count bare:in
    mindset 2: count
    mine 6: count
    miner 3: count person
    mineral 6: count
    miniature 2: simple adjectival
    minimum 22: simple adjectival pl=minimums,minima
    minion 1: count person
    minister 91: count person role title
    ministry 6: count
    minivan 2: count
    mink 2: count animate
    minnow 2: count animate
    minor 8: simple adjectival
    minority 33: count amount
    minstrel 1: count person
    mint 3: either
    minute 390: time count setting unit span
    miracle 12: that count
    mirage 2: count
    mire 2: mass
    mirror 26: count
    mirth 1: mass
    mischief 2: mass
    misconception 6: that count
    misconduct 2: either
    misdemeanor 2: count
    miser 1: count person
    misery 6: either
    misfortune 3: either
    misgiving 1: count pp:about
    mishap 2: count
    mismatch 2: simple
    misprint 2: simple
    misreading 2: count
    miss 5: simple
    missile 10: count
    mission 78: count inf
    missionary 3: count person
    misspelling 2: count
    mist 6: either
    mistake 110: count bare:by
    mistletoe 1: mass
    mistress 11: count female
    mistrust 2: simple
    misunderstanding 9: count pp:about activity
    misuse 6: either
    mitten 3: count
    mix 26: count
    mixer 2: count
    mixture 30: count
    moan 2: simple
    moat 3: count
    mob 8: count animate
    mobile 5: simple adjectival
    mobility 3: either
    mobster 1: count person
    mockingbird 2: count animate
    modal 2: simple adjectival
    mode 26: count
    model 210: count
    modem 2: count
    moderate 2: simple person adjectival
    moderation 2: either
    moderator 2: count person
    modernity 6: mass
    modernization 2: either
    modesty 2: mass
    modification 16: either
    modifier 2: count
    module 3: count
    mogul 1: count person
    moisture 13: mass
    molasses 2: mass
    mold 6: either
    mole 2: count animate
    molecule 12: count
    mom 98: count female
    moment 240: time count inf setting unit span
    momentum 6: either
    mommy 15: count female
    monarch 9: count person role irregular pl=monarchs
    monarchy 2: count
    monastery 23: count
    money 340: mass inf pl=-
    mongoose 1: count animate
    monitor 6: count
    monk 58: count male
    monkey 18: count animate
    monograph 2: count
    monologue 2: count
    monopoly 6: count
    monotony 2: either
    monsoon 10: count
    monster 15: count animate
    month 360: time count setting unit span
    monument 15: count pp:to
    moo 2: simple
    mood 26: count
    moon 55: count
    moonbeam 2: count
    moonlight 2: mass
    moor 2: count
    mooring 2: count
    moose 2: invariant animate
    mop 3: count
    moral 2: simple adjectival
    morale 3: mass
    morality 6: either
    morgue 2: count
    Mormon 1: count person
    morning 180: time either setting
    moron 3: count person
    morpheme 3: count
    morphology 13: mass
    morsel 2: count
    mortal 2: simple person adjectival
    mortality 3: either
    mortgage 12: count
    mosaic 6: count
    mosque 46: count
    mosquito 4: count animate pl=mosquitos,mosquitoes
    moss 3: either
    motel 6: count
    moth 2: count animate
    mother 310: count female title
    mother-in-law 4: count female irregular pl=mothers-in-law
    motherhood 1: mass
    motif 6: count
    motion 58: either
    motivation 11: either inf
    motive 19: count inf
    motor 30: count
    motorbike 3: count
    motorcycle 6: count bare:by
    motorist 2: count person
    motorway 10: count
    motto 3: count pl=mottos,mottoes
    mould 6: either
    mound 3: count
    mount 2: simple
    mountain 96: count
    mountaineer 1: count person
    mourner 2: count person
    mourning 3: count activity
    mouse 15: count animate irregular pl=mice
    mousetrap 2: count
    mousse 3: either
    moustache 3: count
    mouth 89: count
    mouthful 2: count
    move 47: simple pp:to inf
    movement 120: either
    mover 1: count person
    movie 160: count pp:about
    mower 2: count
    MP 3: count person +vowel pl=MPs
    muck 2: mass
    mucus 1: mass
    mud 15: mass
    muddle 2: count
    muffin 3: count
    muffler 2: count
    mug 6: count
    mugger 2: count person
    mule 4: count animate
    multiplication 2: either
    multitude 6: count amount
    mum 33: count female
    mumble 2: simple
    mummy 8: count female
    mumps 1: mass
    municipality 19: count
    mural 6: count
    murder 48: either
    murderer 11: count person
    murk 2: mass
    murmur 2: simple
    muscle 30: count
    muse 2: count person
    museum 85: count animate
    mushroom 12: count
    music 180: mass
    musical 5: simple adjectival
    musician 36: count person
    muskrat 2: count animate
    Muslim 11: count person adjectival
    mussel 2: count
    must 2: simple
    mustache 3: count
    mustard 3: mass
    mutant 12: count animate adjectival
    mutation 23: either
    mutiny 2: either
    mutt 1: count animate
    mutton 2: mass
    muzzle 2: count
    myriad 2: simple
    mystery 33: either wh
    mystic 2: simple person
    myth 11: that either pp:about
    mythology 3: either
    nag 2: simple person
    nail 30: count
    name 410: count bare:by,in
    nanny 4: count female
    nap 5: simple
    napkin 6: count
    nappy 2: count
    narcotic 2: count
    narration 2: either
    narrative 28: either
    narrator 6: count person
    nation 67: count animate
    national 2: simple person adjectival
    nationalism 2: mass
    nationality 16: count
    native 18: simple person adjectival
    naturalist 1: count person
    nature 100: mass
    nausea 2: mass
    navel 2: count
    navigation 3: either
    navigator 1: count person
    navy 22: count animate
    Nazi 2: count person adjectival
    nebula 2: count pl=nebulae,nebulas
    necessity 21: either
    neck 49: count
    necklace 6: count
    necktie 2: count
    nectar 1: mass
    need 42: either pp:for inf
    needle 12: count
    negation 3: either
    negative 5: simple adjectival
    neglect 6: either
    negligence 5: mass
    negotiation 21: either
    negotiator 2: count person
    neigh 2: simple
    neighbor 45: count person
    neighborhood 36: count
    neighbour 26: count person
    neighbourhood 12: count
    nemesis 1: count pl=nemeses
    neologism 12: count
    nephew 21: count male
    nerd 2: count person
    nerve 26: count inf
    nest 36: count
    net 15: count
    network 99: count animate
    neurologist 1: count person
    neuron 3: count
    neuroscience 1: mass
    neurosis 1: count pl=neuroses
    neutral 2: simple adjectival
    neutron 2: count
    newborn 2: count person adjectival
    newcomer 5: count person
    newlywed 1: count person
    news 130: that mass pp:about pl=-
    newscaster 1: count person
    newsletter 3: count
    newspaper 92: count animate
    newt 1: count animate
    nibble 2: simple
    niche 6: count
    nick 2: count
    nickel 3: either
    nickname 13: count
    nicotine 1: mass
    niece 8: count female
    night 410: time either setting unit span
    nightclub 16: count
    nightfall 3: either
    nightgown 3: count
    nightingale 1: count animate
    nightmare 12: count pp:about
    nightstand 2: count
    nighttime 3: either
    ninja 1: count person
    ninth 2: simple adjectival
    nipple 2: count
    nitrogen 3: mass
    nitwit 2: count person
    noble 6: simple person adjectival
    nobleman 2: count male pl=noblemen
    nod 5: simple
    node 6: count
    noise 45: either
    nomad 2: count person
    nominal 2: simple adjectival
    nominalization 2: either
    nomination 16: either
    nominative 2: simple adjectival
    nominee 2: count person
    nonsense 9: mass pp:about pl=-
    noodle 3: count
    nook 2: count
    noon 3: either
    noose 2: count
    norm 13: count
    normal 5: simple adjectival
    normalization 2: either
    north 39: count adjectival
    northeast 11: count
    northwest 5: count
    Norwegian 2: count person adjectival
    nose 59: count
    nostalgia 2: mass
    nostril 3: count
    notation 3: count
    notch 2: count
    note 96: count pp:to,about label
    notebook 12: count
    notepad 2: count
    notice 39: either
    notification 5: count
    notion 43: that count wh
    noun 19: count
    nourishment 3: either
    nova 1: count pl=novas,novae
    novel 75: count pp:about
    novelist 9: count person
    novelty 6: either
    novice 2: count person
    nozzle 2: count
    nuance 2: count
    nucleus 3: count pl=nuclei
    nude 2: simple adjectival
    nudge 2: simple
    nugget 2: count
    nuisance 3: count
    number 580: count label amount bare:in
    nun 8: count female
    nurse 30: count person title
    nursery 9: count
    nursing 3: activity
    nut 12: count
    nutmeg 1: mass
    nutrition 3: mass
    nutritionist 1: count person
    nutshell 2: count
    nylon 2: mass
    nymph 2: count female
    oaf 2: count person
    oak 6: either
    oar 3: count
    oarsman 1: count male pl=oarsmen
    oasis 3: count pl=oases
    oath 3: count inf
    oatmeal 2: mass
    oats 1: plural
    obedience 10: mass pp:to pl=-
    obesity 3: mass
    obituary 3: count
    object 99: count
    objection 6: that either pp:to
    objective 33: count adjectival
    obligation 6: either inf
    oboe 2: count
    observation 46: that either pp:about
    observatory 2: count
    observer 18: count person
    obsession 19: either
    obstacle 6: count pp:to
    obstruction 2: count
    occasion 62: count inf
    occupant 2: count person
    occupation 28: either
    occurrence 5: count
    ocean 62: count
    ocelot 2: count animate
    octave 2: count
    octopus 2: count animate pl=octopuses,octopi
    odds 16: plural
    ode 2: count pp:to
    odor 3: either
    odour 3: either
    odyssey 3: count
    offence 11: either
    offender 3: count person
    offense 15: either
    offer 49: count inf
    offering 5: count
    office 260: count bare:in animate
    officer 91: count person title
    official 74: count person adjectival
    offset 6: count
    offspring 4: invariant animate
    ogre 2: count animate
    oil 88: either
    oink 2: simple
    ointment 2: either
    olive 3: count adjectival
    omelet 3: count
    omelette 3: count
    omen 3: count
    omission 3: either
    onion 12: count
    onlooker 2: count person
    onset 2: count
    onslaught 2: count
    ooze 2: mass
    opener 3: count
    opening 43: count pp:to
    opera 6: either
    operation 68: either
    operator 86: count person
    opinion 85: that either pp:about
    opium 1: mass
    opossum 2: count animate
    opponent 31: count person
    opportunity 91: either inf
    opposite 25: simple adjectival
    opposition 30: either pp:to
    oppression 3: either
    optician 1: count person
    optics 1: mass
    optimism 3: mass
    optimist 2: count person
    optimization 2: either
    option 72: count inf
    oracle 2: count
    orange 12: count adjectival
    orangutan 1: count animate
    orator 1: count person
    orbit 13: either
    orc 1: count animate
    orchard 6: count
    orchestra 11: count animate
    orchid 2: count
    ordeal 3: count
    order 290: count bare:in,other inf subjunctive bare:other,in
    ordinance 2: count
    oregano 1: mass
    organ 12: count
    organisation 18: count animate
    organiser 3: count person
    organism 8: count animate
    organist 1: count person
    organization 140: count animate
    organizer 6: count person
    orientation 29: either
    origin 45: count
    original 22: simple adjectival
    originality 8: mass
    oriole 2: count animate
    ornament 3: count
    orphan 6: count person
    orphanage 2: count
    ostrich 2: count animate
    otter 2: count animate
    ounce 6: count unit
    outbreak 13: count
    outburst 3: count
    outcast 1: count person
    outcome 39: count
    outcry 2: count
    outfielder 6: count person
    outfit 25: count
    outing 3: count
    outlaw 2: count person
    outlay 2: simple
    outlet 6: count
    outline 6: count
    outlook 6: count
    outpost 2: count
    output 12: count
    outrage 3: either
    outset 3: count
    outside 26: count adjectival
    outsider 3: count person
    outskirts 3: plural
    oval 2: simple adjectival
    oven 12: count
    overalls 2: plural
    overcoat 3: count
    overdose 2: count
    overflow 2: simple
    overhaul 2: simple
    overlap 5: simple
    overload 3: count
    overthrow 5: simple
    overtime 2: either
    overture 5: count
    overview 6: count
    ovum 1: count pl=ova
    owl 8: count animate
    owner 81: count person
    ownership 6: mass
    ox 4: count animate irregular pl=oxen
    oxcart 2: count
    oxygen 11: mass
    oyster 2: count animate
    ozone 12: mass
    pace 33: count
    pacifist 1: count person
    pack 12: count
    package 33: count
    packet 3: count
    pad 15: count
    paddle 3: count
    padlock 2: count
    pagan 2: count person adjectival
    page 150: count unit label
    pageant 2: count
    pail 3: count
    pain 85: either
    painkiller 3: count
    paint 30: either
    paintbrush 2: count
    painter 18: count person
    painting 43: count
    pair 55: count amount
    pajamas 3: plural
    pal 11: count person
    palace 43: count
    palate 2: count
    Palestinian 2: count person adjectival
    palette 3: count
    palm 15: count
    pamphlet 6: count pp:about
    pan 56: count
    pancake 6: count
    panda 2: count animate
    pane 3: count
    panel 36: count
    panic 15: either
    panorama 5: count
    pansy 2: count
    panther 2: count animate
    panties 2: plural
    pantomime 2: count
    pantry 3: count
    pants 28: plural
    papa 8: count male
    papaya 2: count
    paper 220: either pp:about
    paperback 3: count
    paperboy 1: count male
    paperclip 2: count
    paperwork 2: mass
    paprika 1: mass
    parable 2: count
    parachute 3: count
    parade 15: count
    paradigm 9: count
    paradise 6: either
    paradox 6: count
    paragraph 12: count label
    parakeet 1: count animate
    parallel 5: simple adjectival
    paralysis 3: either pl=paralyses
    paramedic 2: count person
    parameter 13: count
    paranoia 2: mass
    paraphernalia 1: mass
    paraphrase 3: count
    parasite 7: count animate
    parasol 2: count
    paratext 6: count
    parcel 6: count
    pardon 3: count
    parent 170: count person
    parenthesis 3: count pl=parentheses
    parenthood 1: mass
    parish 9: count
    parishioner 1: count person
    Parisian 1: count person adjectival
    park 100: count
    parking 34: mass
    parliament 15: count animate
    parlor 3: count
    parlour 3: count
    parody 6: count
    parole 6: either
    parrot 4: count animate
    parser 2: count
    parsing 2: activity
    parsley 3: mass
    parsnip 2: count
    parson 1: count person
    part 460: either label
    participant 75: count person
    participation 18: either
    participle 2: count
    particle 58: count
    partition 2: count
    partner 48: count person
    partnership 15: either
    party 320: count animate
    pass 8: count
    passage 30: count
    passageway 2: count
    passenger 36: count person
    passerby 2: count person pl=passersby
    passion 30: either
    passive 2: simple adjectival
    passivization 3: either
    passport 28: count
    password 6: count
    past 160: count adjectival
    pasta 6: mass
    paste 6: either
    pastime 3: count
    pastor 13: count person title
    pastry 3: either
    pasture 3: count
    pat 5: simple
    patch 12: count
    patent 9: count
    path 59: count pp:to
    pathologist 1: count person
    pathway 2: count
    patience 18: mass inf pl=-
    patient 82: count person
    patio 6: count
    patriarch 1: count male pl=patriarchs
    patriot 2: count person
    patriotism 3: either
    patrolman 1: count male pl=patrolmen
    patron 13: count person
    pattern 92: count
    pauper 1: count person
    pause 18: simple
    pavement 5: count
    pavilion 2: count
    paw 3: count
    pawn 2: count
    pay 9: mass
    paycheck 3: count
    payment 18: either pp:to
    payoff 2: count
    payphone 2: count
    payroll 16: count
    PC 12: count pl=PCs
    pea 6: count
    peace 90: mass
    peach 6: count
    peacock 2: count animate
    peak 19: count
    peanut 9: count
    pear 6: count
    pearl 6: count
    peasant 6: count person
    pebble 9: count
    pecan 2: count
    peck 2: simple
    pedal 3: count
    peddler 1: count person
    pedestal 2: count
    pedestrian 6: count person
    pediatrician 4: count person
    pee 2: mass
    peek 2: simple
    peel 2: simple
    peep 2: simple
    peephole 2: count
    peer 16: count person
    peg 3: count
    pelican 1: count animate
    pellet 2: count
    pelt 2: count
    pelvis 2: count
    pen 36: count
    penalty 24: either
    pencil 12: count
    pendant 2: count
    pendulum 3: count
    penetration 2: either
    penguin 2: count animate
    penicillin 1: mass
    peninsula 3: count
    penis 2: count
    penny 6: count unit pl=pennies,pence
    pension 12: count
    pensioner 2: count person
    pentagon 2: count
    penthouse 2: count
    people 1200: plural person
    pepper 11: either
    percent 120: invariant unit amount span irregular pl=percent
    percentage 26: count amount
    perception 28: that either
    perch 2: simple
    perennial 2: simple
    perfection 3: mass
    perfectionist 1: count person
    performance 170: either
    performer 6: count person
    perfume 6: either
    peril 6: either
    perimeter 3: count
    period 200: count
    periodical 2: simple
    perjury 2: either
    perk 8: count
    permission 32: mass inf pl=-
    permit 5: simple
    peroxide 6: mass
    perpetrator 1: count person
    persecution 6: either
    perseverance 5: either
    Persian 1: count person adjectival
    persistence 10: mass
    person 410: count person bare:in pl=persons
    persona 3: count pl=personas,personae
    personality 36: either
    personnel 11: plural person
    perspective 28: either
    perspiration 2: either
    persuasion 6: either
    peso 2: count
    pessimism 2: mass
    pessimist 2: count person
    pest 6: count
    pesticide 3: either
    pet 15: count animate
    petal 3: count
    petition 9: count
    petrol 6: mass
    petticoat 2: count
    petunia 2: count
    pew 2: count
    phantom 1: count animate
    pharaoh 2: count male
    pharmacist 2: count person
    pharmacy 3: count
    phase 33: count label
    PhD 3: count pl=PhDs
    pheasant 4: count animate
    phenomenon 49: count irregular pl=phenomena
    philanthropist 1: count person
    philosopher 21: count person
    philosophy 39: either
    phlegm 2: mass
    phobia 2: count
    phoenix 1: count animate
    phone 140: count bare:by
    phoneme 3: count
    phonetician 1: count person
    phonetics 2: mass
    phonologist 1: count person
    phonology 6: mass
    photo 110: count
    photocopy 3: count
    photograph 46: count
    photographer 24: count person
    photography 26: mass
    phrase 43: count
    phylum 1: count pl=phyla
    physical 2: simple adjectival
    physician 21: count person
    physicist 6: count person
    physics 33: mass
    physique 2: count
    pianist 3: count person
    piano 26: count
    pick 8: simple
    pickle 3: count
    pickpocket 2: count person
    pickup 3: count
    picnic 6: count
    picture 240: count
    pie 15: either
    piece 160: count
    pier 6: count
    pig 22: count animate
    pigeon 4: count animate
    piglet 1: count animate
    pigment 2: count
    pile 26: count
    pilgrim 19: count person
    pilgrimage 19: count pp:to
    pill 15: count
    pillar 13: count
    pillbox 1: count
    pillow 12: count
    pillowcase 2: count
    pilot 43: count person
    pimple 2: count
    pin 12: count
    pinch 5: simple
    pine 6: either
    pineapple 3: either
    pinecone 2: count
    ping-pong 1: mass
    pink 5: simple adjectival
    pinnacle 2: count
    pint 6: count unit
    pioneer 6: count person
    pipe 33: count
    pipeline 10: count
    piranha 1: count animate
    pirate 6: count person
    pistol 6: count
    piston 2: count
    pit 12: count
    pitch 26: count
    pitcher 10: count person
    pitchfork 2: count
    pitfall 2: count
    pity 9: that either
    pixel 2: count
    pixie 1: count animate
    pizza 26: either
    placard 3: count
    place 590: count inf setting bare:in,other
    placebo 2: count
    placement 10: either
    plagiarism 2: mass
    plagiarist 1: count person
    plague 6: count
    plain 8: simple adjectival
    plaintiff 23: count person
    plan 230: count inf
    plane 78: count bare:by
    planet 52: count
    plank 3: count
    planner 3: count person
    planning 33: activity
    plant 110: count
    plantation 3: count
    plaque 3: count
    plaster 3: mass
    plastic 26: either adjectival
    plate 49: count
    plateau 10: count pl=plateaus,plateaux
    platform 30: count label
    platinum 1: mass
    platoon 1: count animate
    platter 3: count
    platypus 1: count animate
    play 26: count pp:about
    playboy 2: count male
    player 110: count person
    playground 6: count
    playlist 2: count
    playoff 5: count
    playpen 2: count
    playwright 3: count person
    plaza 10: count
    plea 3: count inf subjunctive
    pleasure 45: either
    pledge 6: count inf
    plenty 10: mass amount
    pliers 1: plural
    plight 6: count
    plot 33: count inf
    plough 3: count
    plow 3: count
    ploy 2: count
    plug 6: count
    plum 3: count
    plumber 3: count person
    plumbing 2: mass
    plume 2: count
    plunder 2: mass
    plunge 2: simple
    plunger 2: count
    plural 5: simple
    plurality 2: either
    plutonium 1: mass
    plywood 2: mass
    pneumonia 3: mass
    poacher 1: count person
    pocket 59: count
    pod 3: count
    podcast 13: count
    podium 3: count
    poem 68: count pp:about
    poet 36: count person
    poetry 78: mass
    point 380: that count pp:about
    pointer 2: count
    poison 11: either
    poke 2: simple
    poker 2: mass
    polaroid 6: count
    Pole 2: count person
    pole 19: count
    police 190: plural person
    policeman 18: count male irregular pl=policemen
    policewoman 2: count female pl=policewomen
    policy 180: either
    polio 1: mass
    polish 3: either
    politeness 2: mass
    politician 43: count person
    politics 52: mass
    poll 22: count
    pollen 2: mass
    pollution 50: mass
    polo 4: mass
    polyester 3: either
    poncho 2: count
    pond 12: count
    pony 4: count animate
    ponytail 2: count
    poodle 2: count animate
    pool 52: count
    poop 2: mass
    pop 14: simple adjectival
    popcorn 2: mass
    pope 8: count male role title
    poplar 2: count
    poppy 2: count
    popsicle 2: count
    popularity 19: mass
    population 120: count animate
    porcelain 2: mass
    porch 12: count
    porcupine 1: count animate
    pore 3: count
    pork 11: mass
    pornography 2: mass
    porpoise 1: count animate
    porridge 2: mass
    port 33: count
    portal 6: count
    porter 2: count person
    portfolio 6: count
    portion 36: count
    portrait 33: count
    pose 2: simple
    position 170: count label
    positive 5: simple adjectival
    posse 1: count animate
    possession 50: either
    possessive 2: simple adjectival
    possibility 55: that either
    possum 1: count animate
    post 81: count bare:by
    postage 5: mass
    postbox 2: count
    postcard 6: count
    postdoc 1: count person
    poster 25: count pp:about
    postman 4: count male irregular pl=postmen
    postscript 2: count
    posture 19: either
    pot 30: count
    potassium 1: mass
    potato 26: count irregular pl=potatoes
    potential 46: either inf adjectival
    pothole 2: count
    potion 2: count
    potter 1: count person
    pottery 2: mass
    pouch 3: count
    poultry 2: mass animate
    pound 86: count unit
    pout 2: simple
    poverty 11: mass
    powder 11: either
    power 310: either inf
    practice 140: either
    practitioner 6: count person
    pragmatics 5: mass
    pragmatism 2: either
    prairie 3: count
    praise 16: mass
    pram 2: count
    prank 3: count
    prankster 1: count person
    prayer 36: either
    preacher 3: count person
    precaution 6: count
    precedent 10: either
    precinct 6: count
    precipice 2: count
    precipitation 5: either
    precision 6: either
    precursor 2: count pp:to
    predator 7: count animate
    predecessor 13: count person
    predicament 3: count
    predicate 6: count
    predication 2: either
    prediction 9: that either pp:about
    predisposition 2: count
    preface 3: count pp:to
    preference 18: either
    prefix 3: count
    pregnancy 11: either
    prejudice 9: either
    preliminary 2: simple adjectival
    prelude 2: count pp:to
    premier 2: count person role adjectival
    premiere 3: count
    premise 9: that count
    premium 3: count
    prep 3: either
    preparation 30: either
    preposition 3: count
    prerequisite 2: count
    prerogative 2: count
    preschool 5: either
    preschooler 2: count person
    prescription 12: count
    presence 36: either
    present 32: count adjectival
    presentation 26: count pp:about
    presenter 5: count person
    preservation 13: either
    preserve 3: count
    presidency 3: count
    president 160: count person role title
    press 33: count animate
    pressure 150: either inf
    prestige 10: mass
    presumption 2: that count
    presupposition 2: that either
    pretence 3: that either
    pretense 10: that either
    pretext 6: count
    pretzel 3: count
    prevention 6: either
    preview 3: count
    prey 4: mass animate
    price 140: count bare:in
    prick 2: simple
    pride 30: mass
    priest 37: count male
    priestess 1: count female
    primary 5: simple adjectival
    primate 2: count animate
    prime 2: simple adjectival
    primer 2: count
    prince 30: count male role title
    princess 15: count female role title
    principal 6: count person role adjectival
    principle 46: that either
    print 46: either
    printer 6: count
    printout 2: count
    priority 39: either
    prism 2: count
    prison 52: either
    prisoner 33: count person
    privacy 15: mass
    private 2: simple person title adjectival
    privilege 6: either
    prize 33: count
    probability 16: that either
    probation 2: either
    probe 3: count
    problem 540: count wh label
    procedure 29: either
    proceeding 5: count
    proceeds 10: plural
    process 270: either
    processing 34: activity
    procession 3: count
    processor 3: count
    procrastination 2: either
    prod 2: simple
    prodigy 1: count person
    produce 3: mass
    producer 36: count person
    product 110: count
    production 140: either
    productivity 16: mass
    prof 2: count person
    profession 19: count
    professional 18: count person adjectival
    professor 74: count person role title
    proficiency 2: either
    profile 19: count
    profit 55: either
    prognosis 2: count pl=prognoses
    program 310: count pp:about
    programme 82: count pp:about
    programmer 5: count person
    programming 13: activity
    progress 52: mass
    progression 2: count
    progressive 2: simple adjectival
    prohibition 3: either
    project 210: count
    projection 6: count
    projector 3: count
    proliferation 2: either
    prologue 2: count
    prom 3: count
    prominence 10: either
    promise 52: that count inf
    promotion 15: either
    prompt 3: count adjectival
    pronoun 9: count
    pronunciation 16: either
    proof 33: that either
    prop 6: count
    propaganda 19: mass
    propeller 3: count
    propensity 2: count inf
    property 270: either
    prophecy 3: that either
    prophet 6: count person
    proponent 11: count person
    proportion 26: count amount
    proposal 55: that count pp:about inf subjunctive
    proposition 6: that count
    proprietor 2: count person
    prose 2: mass
    prosecution 6: either
    prosecutor 6: count person
    prospect 26: count
    prospectus 2: count
    prosperity 3: mass
    prostitute 3: count person
    prostitution 2: either
    protagonist 2: count person
    protection 65: either pp:from
    protector 2: count person
    protein 15: either
    protest 33: either
    Protestant 2: count person adjectival
    protester 2: count person
    protocol 3: either
    proton 2: count
    prototype 3: count
    protégé 8: count person
    proverb 3: count
    provider 6: count person
    province 33: count
    provision 2: count
    provocation 16: either
    provost 1: count person
    proximity 5: mass pp:to pl=-
    proxy 8: count
    prune 2: count
    psalm 2: count
    pseudonym 8: count
    psyche 2: count
    psychiatrist 6: count person
    psychiatry 1: mass
    psychic 2: simple person adjectival
    psychologist 9: count person
    psychology 44: mass
    psychopath 1: count person
    psychosis 1: count pl=psychoses
    pub 12: count
    public 61: count animate bare:in adjectival
    publication 44: either
    publicity 9: mass
    publisher 24: count person
    publishing 6: activity
    puck 2: count
    pudding 6: either
    puddle 3: count
    puff 2: simple
    puffin 1: count animate
    pull 5: simple
    pulley 2: count
    pulpit 2: count
    pulse 6: count
    puma 1: count animate
    pump 12: count
    pumpkin 3: either
    pun 8: count
    punch 5: simple
    punctuality 1: mass
    punctuation 2: mass
    puncture 2: count
    pundit 1: count person
    punishment 33: either
    pup 2: count animate
    pupa 1: count pl=pupae
    pupil 18: count person
    puppet 19: count
    puppy 8: count animate
    purchase 15: count
    purification 2: either
    purity 3: either
    purple 5: simple adjectival
    purpose 120: either
    purr 2: simple
    purse 12: count
    pursuit 6: either
    push 11: simple
    pushcart 2: count
    puzzle 12: count
    pyjamas 3: plural
    pyramid 6: count
    python 1: count animate
    quack 2: simple
    quadrant 8: count
    quail 1: count animate pl=quail,quails
    quake 2: count
    Quaker 1: count person
    qualification 9: either
    quality 160: either
    qualm 2: count pp:about
    quandary 2: count
    quantification 2: either
    quantifier 2: count
    quantity 36: count
    quarantine 3: either
    quarrel 5: simple pp:about
    quarry 3: count
    quart 2: count unit
    quarter 65: time count amount
    quarterback 2: count person
    quartet 2: count
    quay 2: count
    queen 38: count female role title
    query 2: count pp:about
    quest 9: count inf
    question 430: count pp:about wh label bare:in
    questionnaire 32: count
    queue 16: count
    quill 2: count
    quilt 3: count
    quintet 1: count
    quip 2: simple
    quirk 2: count
    quiver 2: count
    quiz 6: count irregular pl=quizzes
    quota 6: count
    quotation 6: count pp:from
    quote 25: count pp:from
    rabbi 3: count person title
    rabbit 15: count animate
    rabies 1: mass
    raccoon 2: count animate
    race 89: count
    racism 3: mass
    racist 1: count person adjectival
    rack 12: count
    racket 3: count
    racquet 2: count
    radar 6: count
    radiation 11: mass
    radiator 3: count
    radical 6: simple person adjectival
    radio 55: either
    radiometer 6: count
    radish 2: count
    radius 10: count pl=radii
    raffle 5: count
    raft 6: count
    rafter 2: count
    rag 3: count
    rage 11: either
    raid 6: count
    rail 22: count bare:by
    railing 3: count
    railroad 9: count
    railway 12: count
    rain 85: either
    rainbow 6: count
    raincoat 3: count
    raindrop 2: count
    rainfall 2: mass
    rainforest 2: count
    rainstorm 2: count
    raise 11: simple
    raisin 3: count
    rake 3: count
    rally 6: count
    ram 1: count animate
    ramp 6: count
    rampage 2: count
    ranch 6: count
    rancher 2: count person
    range 99: count amount
    ranger 2: count person
    rank 39: count label
    ranking 5: count
    ransom 3: count
    rant 2: count
    rap 5: simple
    rape 6: either
    rascal 2: count person
    rash 2: simple adjectival
    raspberry 3: count
    rat 15: count animate
    rate 230: count
    rating 15: count
    ratio 12: count
    ration 2: count
    rationale 6: count
    rattle 2: simple
    rattlesnake 1: count animate
    raven 2: count animate
    ravine 2: count
    ravioli 1: mass
    razor 6: count
    RBI 2: count +vowel pl=RBIs
    reach 9: mass
    reaction 52: either pp:to
    reactor 3: count
    read 2: simple
    reader 91: count person
    readiness 2: mass inf pl=-
    reading 65: count activity
    realisation 2: that either
    realism 2: mass
    realist 4: count person
    reality 52: either
    realization 6: that either
    realm 6: count
    realtor 1: count person
    rear 5: simple adjectival
    reason 200: either pp:for inf setting
    reasoning 3: activity
    reassurance 3: either
    rebate 2: count
    rebel 9: count person
    rebellion 6: either
    rebound 2: simple
    rebuke 2: simple
    rebuttal 8: either
    recall 2: simple
    receipt 15: count
    receiver 3: count person
    receptacle 2: count
    reception 12: count
    receptionist 3: count person
    receptor 2: count
    recess 3: either
    recession 6: either
    recipe 12: count
    recipient 23: count person
    reciprocal 2: simple adjectival
    recital 3: count
    recluse 1: count person
    recognition 26: that mass pl=-
    recollection 3: either
    recommendation 19: that count inf subjunctive
    reconciliation 6: either
    reconstruction 6: either
    record 170: count bare:on
    recorder 3: count
    recording 22: count
    recovery 15: either pp:from
    recreation 9: either
    recruit 6: simple person
    recruiter 2: count person
    recruitment 13: either
    rectangle 3: count
    rector 1: count person
    recursion 1: mass
    recycling 3: activity
    red 5: simple adjectival
    redemption 3: either
    redhead 1: count person
    reduction 39: either
    redundancy 2: either
    redwood 2: count
    reed 3: count
    reef 13: count
    reel 3: count
    referee 10: count person
    reference 36: either pp:to
    referendum 19: count pl=referendums,referenda
    referent 2: count
    referral 2: count
    refill 2: simple
    refinement 5: either
    refinery 2: count
    reflection 28: either
    reflex 2: count
    reflexive 2: simple adjectival
    reflexivity 2: either
    reform 33: either
    reformer 1: count person
    refrain 2: simple
    refreshment 5: count
    refrigerator 9: count
    refuge 6: either
    refugee 28: count person
    refund 3: count
    refusal 9: count inf
    regard 21: either
    regime 19: count
    regiment 4: count animate
    region 130: count
    register 8: count
    registrar 1: count person
    registration 6: either
    registry 2: count
    regret 11: that either pp:about
    regular 2: simple person adjectival
    regulation 36: either
    rehab 3: either
    rehabilitation 3: either
    rehearsal 6: either
    reign 3: count
    rein 3: count
    reindeer 2: invariant animate
    reinforcement 3: either
    reject 2: simple
    rejection 13: either
    relation 100: count pp:to
    relationship 190: count pp:to
    relative 21: count person adjectival
    relaxation 2: either
    relay 2: simple
    release 26: either
    relevance 13: mass pp:to pl=-
    reliability 13: mass
    reliance 3: either pp:on
    relic 3: count
    relief 78: either pp:from
    religion 74: either
    relocation 2: either
    reluctance 2: mass inf pl=-
    remainder 16: count amount
    remains 10: plural
    remake 2: simple
    remark 33: that count pp:about
    remedy 6: count
    reminder 16: that count
    remnant 5: count
    remorse 2: mass
    remote 2: simple adjectival
    removal 9: either pp:from
    rendezvous 2: count
    rendition 2: count
    renewal 3: either
    renovation 3: either
    rent 36: either
    rental 13: count adjectival
    repair 35: either
    repairman 2: count male pl=repairmen
    repayment 3: either
    repeat 2: simple
    repentance 2: either
    repercussion 2: count
    repertoire 3: count
    repetition 22: either
    replacement 6: either
    replica 3: count
    replication 23: either
    reply 26: that count pp:to
    report 230: that count pp:about
    reporter 33: count person
    repository 5: count
    representation 24: either
    representative 18: count person title adjectival
    repression 3: either
    reprieve 2: simple
    reprimand 8: count
    reprisal 2: count
    reproach 2: either
    reproducibility 6: mass
    reproduction 13: either
    reptile 2: count animate
    republic 6: count
    Republican 11: count person adjectival
    reputation 24: either pp:as
    request 75: that count inf subjunctive bare:on
    requirement 30: that count inf subjunctive
    rerun 2: simple
    rescue 9: either
    rescuer 1: count person
    research 240: mass pp:into pl=-
    researcher 46: count person
    resemblance 3: either pp:to
    resentment 6: either
    reservation 12: count pp:about
    reserve 8: simple
    reservoir 9: count
    residence 13: either
    resident 43: count person
    residue 2: count
    resignation 9: either pp:from
    resilience 5: mass
    resistance 30: either pp:to
    resolution 18: either inf
    resolve 6: either inf
    resort 9: count
    resource 110: count
    respect 81: mass pp:for pl=-
    respite 2: count
    respondent 3: count person
    response 130: either pp:to
    responsibility 52: either inf
    rest 52: either amount
    restaurant 81: count animate
    restoration 9: either
    restraint 6: either
    restriction 13: either
    restroom 2: count
    result 330: count
    resume 3: count
    resurrection 2: either
    retail 16: mass adjectival
    retailer 4: count person
    retaliation 3: either
    retention 13: either
    retina 2: count
    retiree 1: count person
    retirement 15: either
    retort 2: simple
    retraction 12: either
    retreat 11: simple
    retribution 2: either
    retrieval 13: either
    retriever 1: count animate
    return 77: simple pp:to bare:in
    reunion 6: count
    revelation 6: that either
    revenge 2: mass
    revenue 33: either
    reverence 3: either
    reversal 2: count
    reverse 2: simple adjectival
    review 91: count
    reviewer 2: count person
    revision 6: either
    revival 16: either
    revolt 2: count
    revolution 39: either
    revolutionary 2: simple person adjectival
    revolver 3: count
    reward 19: count
    rewrite 2: simple
    rhetoric 2: mass
    rhino 2: count animate
    rhinoceros 1: count animate
    rhubarb 1: mass
    rhyme 3: either
    rhythm 15: either
    rib 6: count
    ribbon 6: either
    rice 30: mass
    riches 10: plural
    riddle 6: count pp:about
    ride 29: simple pp:to
    rider 21: count person
    ridge 6: count
    ridicule 3: either
    rifle 12: count
    rift 2: count
    rig 3: count
    right 270: count pp:to inf adjectival
    rim 3: count
    rind 2: count
    ring 52: count
    ringleader 1: count person
    rink 3: count
    rinse 2: simple
    riot 9: count
    rioter 1: count person
    rip 2: simple
    ripple 3: count
    rise 32: simple
    risk 120: that either
    rite 6: count
    ritual 11: either
    rival 9: count person adjectival
    rivalry 3: either
    river 140: count
    roach 1: count animate
    road 230: count pp:to bare:by
    roadblock 2: count
    roadside 2: count
    roar 5: simple
    roast 2: simple
    robber 6: count person
    robbery 6: either
    robe 3: count
    robin 2: count animate
    robot 44: count animate
    robotics 11: mass
    rock 88: either
    rocket 15: count
    rod 12: count
    rodent 2: count animate
    rodeo 2: count
    rogue 1: count person
    role 250: count pp:as
    roll 18: simple
    roller 3: count
    Roman 6: count person adjectival
    romance 18: either
    romantic 2: simple person adjectival
    romp 2: simple
    roof 49: count
    roofer 1: count person
    rooftop 3: count
    rookie 2: count person
    room 290: either inf label
    roommate 6: count person
    rooster 2: count animate
    root 26: count
    rope 15: either
    rosary 2: count
    rose 26: count
    rosebush 2: count
    roster 6: count
    rot 2: mass
    rotation 6: count
    roughness 6: mass
    round 21: simple label adjectival
    roundabout 2: count
    route 78: count pp:to label
    router 2: count
    routine 11: either adjectival
    row 49: count
    rowboat 2: count
    rower 1: count person
    royalty 2: either person
    rub 2: simple
    rubber 6: mass
    rubbish 6: mass
    rubble 2: mass
    ruble 2: count
    rubric 2: count
    ruby 3: count
    rucksack 2: count
    rudder 2: count
    rudeness 2: mass
    ruffian 1: count person
    rug 12: count
    rugby 6: mass
    ruin 6: count
    rule 180: that count label
    ruler 6: count person role
    ruling 19: count
    rum 13: either
    rumble 2: simple
    rumor 12: that count pp:about
    rumour 12: that count pp:about
    run 60: simple
    rung 3: count
    runner 9: count person
    runway 6: count
    rupee 2: count
    rupture 2: count
    ruse 2: count
    rush 21: simple inf
    Russian 6: count person adjectival
    rust 2: mass
    rustle 2: simple
    rut 2: count
    rye 1: mass
    résumé 3: count
    sabotage 3: either
    saboteur 1: count person
    saccade 6: count
    sack 12: count
    sacrifice 18: either
    saddle 6: count
    sadness 6: mass
    safe 5: simple adjectival
    safety 52: mass
    sag 2: simple
    saga 3: count
    sage 1: count person
    sail 11: count
    sailboat 2: count
    sailing 3: activity
    sailor 11: count person
    saint 9: count person title
    salad 26: either
    salamander 1: count animate
    salami 1: mass
    salary 26: count
    sale 86: count bare:on,for
    salesman 7: count male irregular pl=salesmen
    salespeople 1: plural person
    salesperson 1: count person
    saleswoman 2: count female pl=saleswomen
    salinity 6: mass
    saliva 2: mass
    salmon 4: invariant animate
    salon 10: count
    saloon 3: count
    salt 45: either
    salute 2: simple
    salvage 2: mass
    salvation 3: either
    sample 120: count
    samurai 1: invariant person
    sanction 6: count
    sanctuary 6: count
    sand 33: either
    sandal 6: count
    sandbag 2: count
    sandbox 2: count
    sandcastle 2: count
    sandpaper 1: mass
    sandwich 12: count
    sanitation 3: either
    sanity 2: mass
    sapling 2: count
    sapphire 2: count
    sarcasm 2: mass
    sardine 1: count animate
    sash 3: count
    satchel 2: count
    satellite 35: count
    satin 2: mass
    satire 6: either
    satisfaction 26: either
    sauce 26: either
    saucepan 3: count
    saucer 3: count
    sauerkraut 2: mass
    sauna 3: count
    sausage 6: either
    savage 2: simple person adjectival
    save 2: simple
    saving 12: count
    savior 1: count person
    saviour 4: count person
    saw 6: count
    sawdust 2: mass
    saxophone 3: count
    saxophonist 1: count person
    saying 6: count
    scab 2: count
    scaffold 2: count
    scaffolding 2: mass
    scale 72: count
    scallop 2: count
    scalp 3: count
    scalpel 2: count
    scan 8: simple
    scandal 11: either
    scanner 3: count
    scapegoat 1: count person
    scar 6: count
    scarcity 3: either
    scare 5: simple
    scarecrow 2: count
    scarf 6: count pl=scarves,scarfs
    scarlet 2: mass adjectival
    scenario 22: count
    scene 110: count label
    scenery 16: mass
    scent 6: count
    scepter 2: count
    sceptic 2: count person
    scepticism 2: mass
    schedule 33: count bare:on
    schema 2: count pl=schemas,schemata
    scheme 30: count inf
    scholar 21: count person
    scholarship 9: either
    school 470: either animate
    schoolboy 7: count male
    schoolchild 4: count person pl=schoolchildren
    schoolgirl 2: count female
    schoolmate 1: count person
    schoolteacher 1: count person
    schoolyard 2: count
    schooner 2: count
    schwa 1: count
    science 190: either
    scientist 65: count person
    scissors 3: plural
    scolding 2: count
    scone 2: count
    scoop 2: simple
    scooter 3: count
    scope 28: either
    score 33: count
    scoreboard 10: count
    scorn 2: mass
    scorpion 1: count animate
    Scot 2: count person
    Scotsman 2: count male pl=Scotsmen
    scoundrel 2: count person
    scout 3: count person
    scowl 2: simple
    scramble 2: simple
    scrap 6: count
    scrapbook 2: count
    scrape 2: simple
    scraper 2: count
    scratch 11: simple
    scrawl 2: simple
    scream 11: simple
    screech 2: simple
    screen 72: count bare:on
    screenplay 3: count
    screenshot 2: count
    screenwriter 8: count person
    screw 6: count
    screwdriver 3: count
    scribble 2: simple
    scribe 2: count person
    script 12: count
    scripture 2: count
    scroll 3: count
    scrutiny 3: mass
    scuffle 2: count
    sculptor 2: count person
    sculpture 6: count
    scythe 2: count
    sea 220: count bare:by,at,to
    seafood 2: mass
    seagull 2: count animate
    seal 9: count
    seam 3: count
    seaman 2: count male pl=seamen
    seamstress 1: count female
    search 36: simple pp:for
    seashell 2: count
    seashore 3: count
    seaside 3: count
    season 220: time count label bare:in
    seat 99: count
    seatbelt 2: count
    seaweed 2: mass
    seclusion 2: either
    second 150: count setting unit span adjectival
    secrecy 3: mass
    secret 52: count pp:to,about adjectival
    secretary 52: count person role title pp:to
    section 160: count label
    sector 39: count
    secularist 6: count person
    security 110: either
    sedan 2: count
    sedative 2: count
    sediment 2: either
    seduction 2: either
    seed 12: count
    seedling 2: count
    seeker 12: count person
    seesaw 2: count
    segment 15: count
    segregation 3: either
    seizure 2: count
    selection 36: either
    self 56: count irregular pl=selves
    self-confidence 3: either
    self-control 3: either
    self-esteem 3: either
    selfie 10: count
    selfishness 2: mass
    seller 6: count person
    semanticist 1: count person
    semantics 23: mass
    semester 12: time count unit span
    semicolon 2: count
    semifinal 2: count
    seminar 6: count
    senate 15: count animate
    senator 26: count person role title
    sender 1: count person
    senior 6: simple person adjectival
    sensation 9: either
    sense 190: that either
    sensing 12: activity
    sensitivity 16: either pp:to
    sensor 6: count
    sentence 120: count label
    sentiment 9: either
    sentry 1: count person
    separation 15: either pp:from
    sequel 6: count pp:to
    sequence 39: count
    sergeant 11: count person title
    serial 2: simple adjectival
    series 120: invariant amount
    seriousness 2: mass
    sermon 6: count pp:about
    serpent 2: count animate
    servant 11: count person
    server 12: count
    service 290: either
    serviceman 1: count male pl=servicemen
    serving 3: count
    servitude 2: either
    session 52: time count
    set 100: count
    setback 3: count
    setting 12: count
    settlement 24: either
    settler 13: count person
    setup 13: count
    seventh 2: simple adjectival
    severity 3: either
    sewage 3: mass
    sewer 3: count
    sewing 1: activity
    sex 55: either
    shack 3: count
    shade 11: either
    shadow 11: either
    shaft 6: count
    shake 5: simple
    shaker 2: count
    shaman 1: count person
    shame 33: that either
    shampoo 3: either
    shape 36: either
    share 55: count
    shareholder 3: count person
    shark 8: count animate
    shave 2: simple
    shawl 2: count
    sheaf 1: count pl=sheaves
    shears 1: plural
    sheath 2: count
    shed 12: count
    sheep 19: invariant animate
    sheet 49: count
    sheikh 1: count male
    shelf 30: count irregular pl=shelves
    shell 43: count
    shellfish 1: invariant animate
    shelter 15: either
    shepherd 3: count person
    sheriff 15: count person role title
    sherry 3: either
    shield 6: count
    shift 15: simple pp:to
    shilling 2: count
    shimmer 2: simple
    shin 2: count
    shine 2: simple
    ship 110: count bare:by
    shipment 3: count pp:to
    shipwreck 2: count
    shipyard 2: count
    shirt 81: count
    shit 2: mass
    shiver 2: simple
    shock 26: either
    shoe 65: count
    shoelace 2: count
    shoemaker 1: count person
    shooter 1: count person
    shooting 12: count
    shop 100: count animate
    shopkeeper 2: count person
    shoplifter 1: count person
    shopper 3: count person
    shopping 36: activity
    shore 33: count
    shoreline 2: count
    shortage 6: count
    shortcoming 2: count
    shortcut 3: count
    shortening 2: activity
    shorts 29: plural
    shortstop 6: count person
    shot 62: count
    shotgun 3: count
    shoulder 86: count
    shout 5: simple
    shove 2: simple
    shovel 6: count
    show 160: count pp:about
    showcase 2: count
    showdown 5: count
    shower 26: count
    shrapnel 1: mass
    shred 2: count
    shriek 2: simple
    shrimp 3: either animate pl=shrimp,shrimps
    shrine 6: count
    shroud 2: count
    shrub 3: count
    shrug 5: simple
    shudder 2: simple
    shuffle 2: simple
    shutter 3: count
    shuttle 3: count
    shyness 2: mass
    sibling 6: count person
    sickle 2: count
    sickness 6: either
    side 380: count animate
    sidekick 1: count person
    sideline 2: count
    sidewalk 25: count
    siege 2: count
    sieve 2: count
    sigh 11: simple
    sight 33: either
    sighting 2: count
    sightseeing 5: mass
    sign 150: that count
    signal 26: that count inf
    signature 5: count
    signer 1: count person
    significance 21: either
    signpost 2: count
    silence 48: either
    silhouette 3: count
    silk 18: either
    silkworm 2: count animate
    sill 3: count
    silo 2: count
    silver 36: mass adjectival
    silverware 2: mass
    similarity 9: either pp:to
    simile 2: count
    simpleton 1: count person
    simplicity 9: either
    simulation 3: either
    sin 15: either
    sincerity 3: mass
    singer 33: count person
    singing 6: activity
    single 2: simple adjectival
    singular 5: simple adjectival
    sink 11: count
    sinner 2: count person
    sip 5: simple
    sir 17: count male
    siren 3: count
    sisal 6: mass
    sister 120: count female title
    sister-in-law 4: count female irregular pl=sisters-in-law
    sitcom 3: count
    site 210: count bare:on
    situation 170: count
    sixth 5: simple adjectival
    size 110: count unit label bare:in
    skate 3: count
    skateboard 3: count
    skater 2: count person
    skating 3: activity
    skeleton 6: count
    skeptic 2: count person
    skepticism 2: mass
    sketch 12: count
    skewer 2: count
    ski 3: count
    skid 2: simple
    skier 3: count person
    skiing 3: activity
    skill 88: either
    skillet 2: count
    skin 88: either
    skip 2: simple
    skipper 1: count person
    skirmish 5: count
    skirt 22: count
    skit 2: count
    skull 12: count
    skunk 1: count animate
    sky 86: count
    skylight 2: count
    skyline 10: count
    skyscraper 3: count
    slab 3: count
    slacker 2: count person
    slacks 1: plural
    slam 2: simple
    slander 2: either
    slang 2: mass
    slant 2: simple
    slap 5: simple
    slash 2: count
    slate 3: either
    slaughter 3: either
    slave 11: count person
    slavery 13: mass
    sled 3: count
    sledge 2: count
    sledgehammer 2: count
    sleep 30: mass
    sleeper 1: count person
    sleet 2: mass
    sleeve 15: count
    sleigh 3: count
    slice 25: count
    slide 28: simple
    slime 2: mass
    sling 2: count
    slingshot 2: count
    slip 5: simple
    slipper 3: count
    sliver 2: count
    slob 1: count person
    slogan 6: count
    slope 15: count
    slot 12: count
    sloth 1: count animate
    sludge 1: mass
    slug 2: count animate
    slum 3: count
    slumber 2: either
    slump 2: simple
    slur 2: simple
    slush 1: mass
    smack 2: simple
    smallpox 1: mass
    smartphone 3: count
    smash 2: simple
    smear 2: simple
    smell 15: count
    smile 49: count
    smirk 2: simple
    smith 1: count person
    smock 2: count
    smog 2: mass
    smoke 36: mass
    smoker 1: count person
    smoking 16: activity
    smoothie 2: count
    smudge 2: count
    smuggler 5: count person
    snack 6: count
    snag 5: count
    snail 2: count animate
    snake 15: count animate
    snap 8: simple
    snapshot 5: count
    snare 2: count
    snarl 2: simple
    sneaker 6: count
    sneer 2: simple
    sneeze 2: simple
    snicker 2: simple
    sniff 2: simple
    snip 2: simple
    sniper 2: count person
    snippet 5: count
    snitch 2: simple person
    snob 2: count person
    snooker 1: mass
    snooze 2: simple
    snore 2: simple
    snorer 2: count person
    snort 2: simple
    snot 2: mass
    snout 2: count
    snow 30: mass
    snowball 3: count
    snowdrift 2: count
    snowflake 3: count
    snowman 3: count pl=snowmen
    snowmobile 2: count
    snowplow 2: count
    snowstorm 3: count
    snub 2: simple
    soak 2: simple
    soap 11: either
    sob 2: simple
    soccer 11: mass
    socialism 2: mass
    socialist 5: count person adjectival
    society 130: either animate
    sociologist 2: count person
    sociology 3: mass
    sock 12: count
    socket 3: count
    soda 6: either
    sodium 2: mass
    sofa 15: count
    softball 3: either
    softness 1: mass
    software 68: mass
    soil 33: either
    sojourn 2: count
    solace 2: either
    soldier 52: count person
    sole 2: simple adjectival
    solicitor 3: count person
    solid 2: simple adjectival
    solidarity 3: mass
    solitude 6: mass
    solo 2: simple adjectival
    soloist 1: count person
    solution 110: count pp:to
    solvent 2: count
    son 140: count male
    son-in-law 4: count male irregular pl=sons-in-law
    sonata 3: count
    song 140: count pp:about
    songwriter 4: count person
    sonnet 16: count pp:about
    soot 2: mass
    soothsayer 1: count person
    sophistication 3: either
    sophomore 5: count person
    soprano 2: count person
    sorbet 3: either
    sorcerer 2: count male
    sorceress 1: count female
    sorority 2: count
    sorrow 6: either
    sort 160: count
    soul 30: count
    sound 150: either
    soundness 2: mass
    soundtrack 3: count
    soup 26: either
    source 200: count
    south 62: count adjectival
    southeast 8: count
    southwest 5: count
    souvenir 3: count
    sovereign 2: count person adjectival
    sovereignty 3: either
    sow 2: count animate
    soy 1: mass
    soybean 13: count
    spa 3: count
    space 140: either
    spacecraft 10: invariant
    spaceship 3: count
    spade 3: count
    spaghetti 6: mass
    spam 2: mass
    span 13: count
    Spaniard 2: count person
    spaniel 1: count animate
    spanking 2: count
    spanner 2: count
    spare 2: simple adjectival
    spark 6: count
    sparkle 2: simple
    sparrow 2: count animate
    Spartan 1: count person
    spasm 2: count
    spatula 2: count
    speaker 43: count person
    spear 6: count
    special 5: simple adjectival
    specialist 11: count person
    speciality 2: either
    specialty 9: either
    species 110: invariant
    specification 3: either
    specifier 2: count
    specimen 19: count
    speck 2: count
    spectacle 3: count
    spectator 3: count person
    specter 2: count
    spectre 2: count
    spectrum 9: count pl=spectra,spectrums
    speculation 16: that either pp:about
    speculator 1: count person
    speech 75: either pp:to,about
    speed 110: either
    speedboat 2: count
    spell 12: count
    spelling 6: count activity
    spending 3: activity
    sphere 6: count
    sphinx 1: count animate
    spice 6: either
    spider 8: count animate
    spike 3: count
    spill 2: simple
    spin 5: simple
    spinach 3: mass
    spindle 2: count
    spine 6: count
    spinster 1: count female
    spiral 3: count
    spire 2: count
    spirit 30: either
    spirituality 2: either
    spite 4: mass
    splash 5: simple
    spleen 2: count
    splendor 2: mass
    splendour 5: mass
    splinter 2: count
    split 5: simple
    spokesman 11: count male role irregular pl=spokesmen
    spokesperson 5: count person
    spokeswoman 2: count female pl=spokeswomen
    sponge 3: either
    sponsor 3: count person
    spool 2: count
    spoon 12: count
    spoonful 2: count
    spore 11: count
    sport 110: either
    sportsman 2: count male pl=sportsmen
    spot 55: count
    spotlight 3: count
    spouse 6: count person
    spout 2: count
    sprain 2: simple
    sprawl 2: simple
    spray 5: simple
    spread 15: simple
    spreadsheet 3: count
    spree 2: count
    spring 75: time either
    sprinkle 3: count
    sprinkler 2: count
    sprint 2: simple
    sprinter 1: count person
    sprout 2: count
    spruce 2: count
    spur 2: count
    spurt 2: simple
    spy 11: count person
    squad 8: count animate
    squalor 2: mass
    square 85: count adjectival
    squash 3: either
    squawk 2: simple
    squeak 2: simple
    squeal 2: simple
    squeeze 5: simple
    squid 1: either animate pl=squid,squids
    squint 2: simple
    squire 2: count male
    squirrel 4: count animate
    squirt 2: simple
    stab 2: simple
    stability 9: mass
    stable 5: simple adjectival
    stack 9: count
    stadium 19: count
    staff 60: count animate
    stag 1: count animate
    stage 140: count label bare:on
    stagnation 2: either
    stain 6: count
    stair 49: count
    staircase 16: count
    stairway 2: count
    stairwell 2: count
    stake 9: count
    stakeholder 1: count person
    stalemate 2: count
    stalk 2: count
    stalker 1: count person
    stall 6: count
    stallion 2: count animate
    stamina 2: mass
    stammer 2: simple
    stamp 15: count
    stampede 12: count
    stance 3: count
    stand 18: simple
    standard 92: count adjectival
    standpoint 2: count
    stanza 10: count
    staple 2: count
    stapler 3: count
    star 150: count
    starch 3: either
    stare 5: simple
    starfish 1: invariant animate
    starlight 1: mass
    starling 1: count animate
    start 57: simple
    starvation 2: mass
    stash 2: simple
    state 380: count animate
    statement 110: that count pp:about
    statesman 2: count male pl=statesmen
    station 120: count
    stationery 5: mass
    statistic 32: count
    statistician 1: count person
    statue 15: count
    status 39: either pp:as
    statute 32: count
    stay 24: simple
    steak 11: either
    stealth 2: mass
    steam 3: mass
    steamboat 2: count
    steamer 2: count
    steed 1: count animate
    steel 33: mass
    steeple 2: count
    steer 2: count animate
    stem 6: count
    stench 2: count
    step 170: count unit span label
    stepbrother 2: count male
    stepchild 1: count person pl=stepchildren
    stepdaughter 2: count female
    stepfather 4: count male
    stepmother 4: count female
    stepsister 2: count female
    stepson 2: count male
    stereo 3: count adjectival
    stereotype 9: count
    stethoscope 2: count
    stew 3: either
    steward 5: count person
    stewardess 2: count female
    stick 26: count
    sticker 3: count
    stigma 2: count
    stimulation 6: either
    stimulus 13: count irregular pl=stimuli
    sting 5: simple
    stink 2: simple
    stint 2: count
    stipend 2: count
    stipulation 5: that count subjunctive
    stir 2: simple
    stitch 2: count
    stock 26: either
    stockbroker 1: count person
    stocking 3: count
    stomach 30: count irregular pl=stomachs
    stomachache 1: count
    stone 48: either
    stool 6: count
    stop 26: simple
    stopwatch 2: count
    storage 13: mass
    store 100: count animate
    storeroom 2: count
    storey 2: count
    stork 1: count animate
    storm 36: count
    story 400: that count pp:about
    storyline 2: count
    storyteller 2: count person
    storyworld 6: count
    stove 12: count
    stowaway 1: count person
    strain 15: either
    strainer 2: count
    strait 2: count
    strand 6: count
    stranger 26: count person pp:to
    strap 13: count
    strategist 1: count person
    strategy 33: either
    stratum 1: count pl=strata
    straw 13: either
    strawberry 6: count
    stray 1: count animate adjectival
    streak 2: count
    stream 52: count
    street 280: count
    streetcar 2: count
    strength 52: either inf
    stress 45: either
    stretch 11: simple
    stretcher 3: count
    stride 5: simple
    strike 38: count bare:on
    striker 1: count person
    string 21: either
    strip 12: count
    stripe 9: count
    stroke 6: count
    stroll 5: simple
    stroller 2: count
    stronghold 2: count
    structure 140: either
    struggle 18: count inf
    strut 2: simple
    stub 2: count
    stud 2: count
    student 290: count person
    studio 33: count animate
    study 370: either
    stuff 90: mass
    stuffing 2: count
    stumble 2: simple
    stump 6: count
    stunt 3: count
    stuntman 2: count person pl=stuntmen
    stupidity 2: mass
    stutter 2: simple
    style 85: either
    subcommittee 1: count animate
    subgroup 2: count
    subject 180: count
    subjunctive 2: simple adjectival
    submarine 6: count
    submission 9: either pp:to
    subordinate 2: simple person adjectival
    subordination 3: either
    subscriber 10: count person
    subscription 2: count pp:to
    subset 3: count
    subsidy 3: either
    substance 11: either
    substitute 9: simple person
    substitution 3: either
    subtitle 2: count
    subtlety 2: either
    subtraction 2: either
    suburb 22: count
    subway 9: count bare:by
    success 140: either
    succession 2: count
    successor 16: count person pp:to
    suds 1: plural
    suede 2: mass
    suffering 6: activity
    suffix 3: count
    sugar 45: either
    suggestion 52: that count pp:about subjunctive
    suicide 18: either
    suit 26: count
    suitcase 12: count
    suite 6: count
    suitor 2: count male
    sulfur 2: mass
    sultan 4: count male
    sum 30: count
    summary 19: count
    summer 100: time either setting
    summit 12: count
    summons 2: count
    sun 140: count
    sunbeam 2: count
    sunburn 4: count
    sundae 2: count
    sundial 2: count
    sunflower 2: count
    sunglasses 3: plural
    sunlight 11: mass
    sunrise 9: either
    sunscreen 6: mass
    sunset 9: either
    sunshine 9: mass
    superior 5: simple person adjectival
    superiority 3: either
    superlative 2: simple adjectival
    supermarket 9: count
    superstition 3: either
    supervision 9: either
    supervisor 6: count person
    supper 11: either
    supplement 6: count pp:to
    supplier 3: count person
    supply 43: either
    support 180: either
    supporter 15: count person
    supposition 2: that count
    suppression 3: either
    supremacy 2: either
    surface 110: count
    surfboard 2: count
    surfer 2: count person
    surfing 6: activity
    surge 5: simple
    surgeon 6: count person
    surgery 33: either
    surname 6: count
    surplus 3: count adjectival
    surprise 61: that either
    surrender 5: simple
    surroundings 13: plural
    surveillance 3: mass
    survey 65: count
    surveyor 1: count person
    survival 15: either
    survivor 11: count person
    sushi 2: mass
    suspect 11: count person
    suspenders 1: plural
    suspense 3: either
    suspension 6: either
    suspicion 11: that either pp:about
    SUV 2: count +vowel pl=SUVs
    swallow 2: simple
    swamp 6: count
    swan 4: count animate
    swap 2: simple
    swarm 2: count
    swat 2: simple
    sway 2: simple
    sweat 6: mass
    sweater 12: count
    sweatshirt 2: count
    Swede 2: count person
    sweep 8: simple
    sweet 2: simple adjectival
    sweetheart 3: count person
    sweetness 2: mass
    swell 2: simple
    swerve 2: simple
    swig 2: simple
    swim 5: simple
    swimmer 3: count person
    swimming 6: activity
    swimsuit 3: count
    swindle 2: simple
    swindler 1: count person
    swine 1: invariant animate
    swing 11: simple
    swipe 2: simple
    swirl 2: simple
    Swiss 1: invariant person adjectival
    switch 15: count pp:to
    swoop 2: simple
    sword 30: count
    swordfish 1: invariant animate
    sycamore 2: count
    syllable 6: count
    syllabus 3: count pl=syllabi,syllabuses
    symbol 33: count
    symbolism 3: either
    symmetry 10: either
    sympathy 11: either
    symphony 3: count
    symposium 3: count pl=symposia,symposiums
    symptom 12: count
    synagogue 3: count
    syndrome 6: count
    synonym 3: count
    synopsis 2: count pl=synopses
    syntactician 2: count person
    syntax 13: mass
    synthesis 10: either pl=syntheses
    synthetic 2: simple adjectival
    Syrian 2: count person adjectival
    syringe 3: count
    syrup 6: either
    system 490: count
    T-shirt 6: count
    tab 2: count
    table 220: count label
    tablecloth 3: count
    tablespoon 6: count
    tablet 15: count
    taboo 3: count adjectival
    tack 3: count
    tackle 2: simple
    taco 2: count
    tact 2: mass
    tactic 13: count
    tadpole 1: count animate
    tag 15: count
    tail 59: count
    tailor 3: count person
    tale 26: count pp:about
    talent 30: either pp:for
    talisman 2: count
    talk 58: either pp:about
    talker 1: count person
    tallow 2: mass
    talon 2: count
    tambourine 2: count
    tan 2: simple adjectival
    tangerine 2: count
    tangle 2: count
    tank 30: count
    tanker 2: count
    tantrum 2: count
    tap 6: count
    tape 11: either
    tapestry 3: count
    tapioca 2: mass
    tapir 2: count animate
    tar 2: mass
    tarantula 1: count animate
    target 49: count bare:on
    tariff 3: count
    tarp 2: count
    tart 2: count adjectival
    task 110: count
    taste 48: either
    tattletale 2: count person
    tattoo 3: count
    taunt 2: simple
    tautology 2: count
    tavern 6: count
    tax 140: either
    taxation 3: either
    taxi 33: count bare:by
    taxicab 2: count
    taxonomy 2: count
    taxpayer 3: count person
    tea 75: either
    teacher 180: count person
    teaching 18: count activity
    teacup 3: count
    team 300: count animate
    teammate 6: count person
    teamwork 2: mass
    teapot 3: count
    tear 36: count
    teardrop 2: count
    tease 2: simple person
    teaspoon 6: count
    teaspoonful 3: count
    technician 3: count person
    technique 34: either
    technology 150: either
    teddy 2: count
    teen 6: count person
    teenager 33: count person
    telegram 6: count
    telegraph 2: count
    telephone 26: count bare:by
    telescope 12: count
    television 120: either
    teller 1: count person
    temper 6: either
    temperament 2: either
    temperature 94: either
    tempest 2: count
    template 3: count
    temple 36: count
    tempo 2: count
    temptation 18: either inf
    tenant 3: count person
    tendency 3: count inf
    tenderness 2: mass
    tendon 3: count
    tenet 5: count
    tennis 15: mass
    tenor 1: count person
    tense 3: count adjectival
    tension 26: either
    tent 30: count
    tentacle 2: count
    tenth 8: simple adjectival
    tenure 10: either
    tequila 3: either
    term 190: time count
    terminal 8: simple adjectival
    termination 3: either
    terminology 3: either
    termite 1: count animate
    terrace 6: count
    terrain 10: either
    terrier 1: count animate
    territory 15: either
    terror 18: either
    terrorism 6: mass
    terrorist 9: count person
    test 200: count
    testament 13: count
    testimony 6: that count
    testing 28: activity
    Texan 1: count person adjectival
    text 65: either
    textbook 9: count
    textile 23: count
    texture 6: either
    Thai 2: count person adjectival
    thanks 37: plural
    thaw 2: simple
    theater 48: either
    theatre 43: either
    theft 9: either
    theme 62: count
    theologian 4: count person
    theology 3: mass
    theorem 3: count
    theorist 2: count person
    theory 260: that either pp:about
    therapist 6: count person
    therapy 26: either
    thermometer 3: count
    thermos 2: count
    thermostat 3: count
    theropod 6: count animate
    thesaurus 2: count pl=thesauruses,thesauri
    thesis 12: that count pp:about irregular pl=theses
    thicket 2: count
    thickness 3: either
    thief 11: count person irregular pl=thieves
    thigh 6: count
    thimble 2: count
    thing 1000: count pp:about
    thinker 3: count person
    thinking 33: activity
    third 11: simple amount adjectival
    thirst 3: mass
    thistle 2: count
    thorax 1: count
    thorn 3: count
    thought 130: that either pp:about
    thousands 45: plural
    thrashing 2: count
    thread 22: either
    threat 72: that count pp:to inf
    threshold 9: count
    thrill 5: simple
    thriller 6: count
    throat 26: count
    throne 6: count
    throng 2: count
    throw 5: simple
    thrust 2: simple
    thud 2: simple
    thug 3: count person
    thumb 15: count
    thumbtack 2: count
    thump 2: simple
    thunder 6: mass
    thunderbolt 2: count
    thunderstorm 3: count
    tiara 2: count
    tick 2: simple
    ticket 52: count pp:to
    tickle 2: simple
    tide 15: count
    tie 26: count
    tier 3: count
    tiger 15: count animate
    tightrope 2: count
    tights 2: plural
    tigress 1: count animate
    tile 10: either
    tilt 2: simple
    timber 6: either
    time 1500: either span inf setting time unit
    timeline 3: count
    timer 3: count
    timetable 3: count
    tin 6: either
    tingle 2: simple
    tinkle 2: simple
    tinsel 1: mass
    tint 2: count
    tip 30: count
    tirade 2: count
    tire 12: count
    tiredness 1: mass
    tissue 15: either
    title 62: count
    toad 2: count animate
    toast 3: mass pp:to pl=-
    toaster 3: count
    tobacco 11: mass
    toddler 3: count person
    toe 26: count
    toenail 2: count
    tofu 2: mass
    toga 2: count
    toil 3: either
    toilet 26: count
    token 6: count
    tolerance 6: either
    toll 6: count
    tollbooth 2: count
    tomato 12: count irregular pl=tomatoes
    tomb 9: count
    tombstone 5: count
    tomcat 1: count animate
    tome 5: count
    ton 15: count unit amount
    tone 26: either
    tongs 1: plural
    tongue 26: count
    tonne 2: count unit
    tonsil 2: count
    tool 62: count
    toolbox 2: count
    toolkit 2: count
    tooth 49: count irregular pl=teeth
    toothache 2: count
    toothbrush 3: count
    toothpaste 3: mass
    toothpick 2: count
    top 100: count bare:on adjectival
    topic 81: count
    topicalization 2: either
    topping 2: count
    torch 6: count
    torment 3: either
    tornado 3: count pl=tornados,tornadoes
    torpedo 3: count pl=torpedoes
    torrent 2: count
    torso 10: count
    tortilla 2: count
    tortoise 2: count animate
    torture 6: either
    toss 2: simple
    tot 2: count person
    total 36: count amount adjectival
    toucan 1: count animate
    touch 32: either
    tour 68: count bare:on
    tourism 26: mass
    tourist 70: count person
    tournament 22: count
    towel 12: count
    tower 30: count
    town 190: either animate
    townsfolk 1: plural person
    township 3: count
    townspeople 1: plural person
    toy 39: count
    trace 12: count
    track 78: count label bare:on
    tract 3: count
    tractor 6: count
    trade 120: either
    trademark 5: count
    trader 3: count person
    tradesman 1: count male pl=tradesmen
    tradition 61: either
    traffic 81: mass
    trafficking 6: mass
    tragedy 15: either
    trail 52: count
    trailer 6: count
    train 96: count pp:to bare:by
    trainee 2: count person
    trainer 6: count person
    training 71: activity
    trait 6: count
    traitor 3: count person
    trajectory 6: count
    tram 6: count bare:by
    tramp 2: count person
    trampoline 2: count
    trance 2: count
    transaction 28: count
    transcript 6: count
    transcription 2: either
    transfer 22: count pp:to
    transformation 13: either pp:into
    transistor 2: count
    transit 10: either
    transition 15: either pp:to
    transitive 2: simple adjectival
    transitivity 2: either
    translation 80: either pp:into
    translator 10: count person
    transmission 6: either
    transparency 3: either
    transplant 6: count
    transport 33: mass
    transportation 41: mass
    trap 12: count
    trapdoor 2: count
    trash 11: mass
    trauma 6: either
    travel 43: mass
    traveler 13: count person
    traveller 9: count person
    tray 12: count
    treachery 3: either
    treadmill 2: count
    treason 3: either
    treasure 16: either
    treasurer 5: count person role
    treat 8: simple
    treatise 5: count
    treatment 120: either
    treaty 12: count
    tree 170: count
    treehouse 2: count
    treetop 2: count
    trek 5: count
    trellis 2: count
    tremor 2: count
    trench 3: count
    trend 43: count
    trespass 12: simple
    trespasser 1: count person
    trial 78: either
    triangle 3: count
    tribe 8: count animate
    tribesman 1: count male pl=tribesmen
    tribunal 2: count animate
    tributary 2: count
    tribute 6: count pp:to
    trick 30: count
    trickle 2: simple
    trickster 1: count person
    tricycle 2: count
    trifle 3: count
    trigger 2: simple
    trigonometry 1: mass
    trillion 2: count
    trilogy 3: count
    trim 5: simple
    trinket 2: count
    trio 3: count
    trip 100: count pp:to
    triple 2: simple adjectival
    triplet 1: count person
    tripod 2: count
    triumph 11: either
    trivia 2: mass
    Trojan 1: count person
    troll 2: count animate
    trolley 6: count
    trombone 2: count
    troop 8: count
    trooper 5: count person
    trophy 6: count
    tropics 1: plural
    trot 2: simple
    trouble 85: either
    trough 3: count
    troupe 5: count animate
    trousers 9: plural
    trout 2: invariant animate
    truce 3: count
    truck 49: count bare:by
    trucker 1: count person
    trudge 2: simple
    truffle 2: count
    trumpet 6: count
    trumpeter 1: count person
    trunk 15: count
    trust 37: either pp:in
    trustee 2: count person
    truth 120: either pp:about
    try 22: simple
    tsar 5: count male
    tsunami 2: count
    tub 6: count
    tuba 2: count
    tube 30: count
    tuberculosis 4: mass
    tuft 2: count
    tug 2: simple
    tugboat 2: count
    tuition 1: mass
    tulip 3: count
    tumble 2: simple
    tummy 3: count
    tumor 6: count
    tumour 3: count
    tuna 2: mass
    tune 12: count bare:in,other
    tunic 2: count
    tunnel 19: count
    turban 2: count
    turbine 3: count
    turf 1: mass
    Turk 2: count person
    turkey 8: either animate
    turmoil 2: mass
    turn 70: simple inf bare:in
    turnip 3: count
    turnout 16: count
    turnstile 2: count
    turret 2: count
    turtle 11: count animate
    tusk 2: count
    tutor 6: count person
    tutorial 2: count
    tuxedo 3: count
    TV 75: either pl=TVs
    tweak 2: simple
    tweed 2: mass
    tweet 5: count
    tweezers 1: plural
    twig 3: count
    twilight 6: either
    twin 6: count person adjectival
    twine 5: mass
    twinkle 2: simple
    twirl 2: simple
    twist 5: simple
    twitch 2: simple
    tycoon 6: count person
    type 280: count label
    typewriter 3: count
    typhoon 2: count
    typist 1: count person
    typo 3: count
    tyranny 3: either
    tyrant 2: count person
    tyre 6: count
    UFO 3: count -vowel pl=UFOs
    ugliness 1: mass
    Ukrainian 1: count person -vowel adjectival
    ukulele 2: count -vowel
    ulcer 2: count
    ultimatum 2: count
    umbrella 12: count
    umpire 2: count person
    uncertainty 24: either pp:about wh
    uncle 37: count male title
    underbrush 2: count
    underdog 1: count person
    undergrad 1: count person
    undergraduate 3: count person adjectival
    underpants 2: plural
    understanding 78: that either
    undertaker 1: count person
    undertaking 2: count
    underwear 6: mass
    underworld 3: count
    unemployment 21: mass
    unhappiness 2: either
    unicorn 4: count animate -vowel
    unification 2: either -vowel
    uniform 12: count bare:in -vowel adjectival
    union 41: count animate -vowel
    unit 110: count label -vowel
    unity 3: mass -vowel
    universal 2: simple -vowel adjectival
    universe 26: count -vowel
    university 250: count bare:at,to -vowel animate
    unknown 5: simple adjectival
    unrest 3: either
    upbringing 2: count
    update 8: simple
    upgrade 2: simple
    upheaval 2: either
    upholstery 3: either
    upright 5: simple adjectival
    uprising 10: count
    uproar 2: count
    upset 2: simple adjectival
    upshot 2: count
    upside 3: count
    uranium 2: mass -vowel
    urge 11: simple inf
    urgency 6: either
    urine 2: mass
    URL 2: count -vowel pl=URLs
    urn 3: count
    usage 13: either -vowel
    use 240: either -vowel
    usefulness 4: mass -vowel
    user 97: count person -vowel
    usher 1: count person
    utensil 3: count -vowel
    uterus 2: count -vowel
    utility 9: either -vowel
    utopia 2: count -vowel
    utterance 6: count
    vacancy 2: either
    vacation 21: either
    vaccination 3: either
    vaccine 9: count
    vacuum 6: count
    vagabond 2: count person
    vagina 2: count
    vagrant 2: count person
    valentine 2: count
    valet 1: count person
    validation 3: either
    validity 16: mass
    valley 52: count
    valor 2: either
    valuables 2: plural
    value 150: either
    valve 3: count
    vampire 4: count animate
    van 19: count
    vandal 1: count person
    vandalism 2: mass
    vanilla 2: mass
    vanity 6: either
    vapor 2: count
    vapour 2: count
    variability 6: mass
    variable 30: count
    variant 8: count
    variation 24: either
    variety 39: either amount
    varnish 3: either
    vase 6: count
    vat 3: count
    vault 6: count
    VCR 2: count pl=VCRs
    veal 2: mass
    vector 2: count
    vegan 4: count person adjectival
    vegetable 12: count
    vegetarian 2: count person adjectival
    vegetation 10: mass
    vehicle 68: count
    veil 6: count
    vein 12: count
    velocity 16: either
    velvet 2: mass
    vendor 13: count person
    veneer 3: either
    vengeance 2: mass
    venison 1: mass
    venom 1: mass
    vent 3: count
    ventilation 3: either
    ventriloquist 1: count person
    venture 6: count
    venue 9: count
    veranda 3: count
    verb 32: count
    verdict 15: that count
    verge 6: count
    verification 6: either
    vermin 1: plural animate
    verse 6: either label
    version 110: count label
    vertebra 2: count pl=vertebrae
    vertebrate 2: simple
    vertex 2: count pl=vertices
    vessel 22: count
    vest 6: count
    vestige 2: count
    vet 3: count person
    veteran 18: count person adjectival
    veterinarian 2: count person
    veto 5: count pl=vetoes
    vial 2: count
    vibration 2: either
    vicar 3: count person
    vice 2: either
    vicinity 3: count
    victim 55: count person
    victory 33: either
    video 130: either pp:about
    videotape 2: count
    Vietnamese 1: invariant person adjectival
    view 200: that count pp:about bare:in,of
    viewer 31: count person
    viewing 11: count
    viewpoint 6: count
    vigil 2: count
    vignette 2: count
    vigor 2: mass
    vigour 2: mass
    Viking 3: count person
    villa 3: count
    village 100: count animate
    villager 2: count person
    villain 3: count person
    vine 6: count
    vinegar 6: mass
    vineyard 3: count
    vintage 3: either adjectival
    viola 2: count
    violation 22: either
    violence 26: mass
    violet 2: simple adjectival
    violin 6: count
    violinist 2: count person
    VIP 2: count pl=VIPs
    viper 1: count animate
    virtue 15: either
    virus 12: count
    visa 23: count
    visibility 6: mass
    vision 55: either
    visit 99: count pp:to
    visitor 97: count person pp:to
    visor 2: count
    vista 2: count
    vitality 2: either
    vitamin 15: count
    vocabulary 11: either
    vocalist 4: count person
    vocation 3: count
    vodka 13: either
    voice 140: count
    void 3: count adjectival
    volcano 9: count pl=volcanos,volcanoes
    volley 10: count
    volleyball 3: either
    volt 2: count
    voltage 2: either
    volume 52: either label
    volunteer 37: count person
    vomit 3: either
    vortex 2: count pl=vortices,vortexes
    vote 85: count
    voter 36: count person
    voucher 3: count
    vow 6: count inf
    vowel 6: count
    voyage 6: count pp:to
    vulnerability 10: either pp:to
    vulture 2: count animate
    wad 2: count
    wafer 2: count
    waffle 3: count
    wage 43: count
    wager 2: count
    wagon 12: count
    wail 2: simple
    waist 12: count
    waistcoat 2: count
    wait 5: simple
    waiter 8: count male
    waitress 8: count female
    walk 57: simple pp:to
    walker 2: count person
    walkway 2: count
    wall 150: count
    wallet 15: count
    wallpaper 3: either
    walnut 3: count
    walrus 1: count animate
    waltz 2: count
    wand 3: count
    wanderer 1: count person
    war 260: either
    ward 6: count
    warden 2: count person
    wardrobe 6: count
    warehouse 9: count
    warfare 5: mass
    warlock 1: count male
    warming 13: activity
    warmth 11: mass
    warning 36: that count pp:to,about inf
    warrant 6: count
    warranty 3: count
    warrior 11: count person
    wart 2: count
    warthog 1: count animate
    wartime 6: either
    wash 5: simple
    washcloth 2: count
    washer 3: count
    wasp 2: count animate
    waste 30: either
    wastebasket 2: count
    watch 26: count
    watchdog 2: count
    watchmaker 1: count person
    watchman 2: count male pl=watchmen
    water 300: either
    watercolor 2: count
    watercolour 3: count
    waterfall 10: count
    waterfront 2: count
    watermelon 3: either
    waterway 2: count
    watt 2: count
    wave 46: count
    wavelength 3: count
    wavenumber 6: count
    wax 19: mass
    way 1100: count pp:to inf setting
    weakness 15: either
    wealth 39: mass
    weapon 59: count
    weaponry 1: mass
    weasel 1: count animate
    weather 81: mass
    weatherman 1: count male pl=weathermen
    weaver 1: count person
    web 62: count
    webpage 2: count
    website 150: count
    wedding 55: count
    wedge 3: count
    weed 9: count
    week 510: time count setting unit span label
    weekday 3: time count
    weekend 100: time count setting
    weekly 2: simple adjectival
    weevil 2: count animate
    weight 95: either
    weirdo 2: count person
    welcome 2: simple adjectival
    welder 1: count person
    welfare 15: mass
    well 5: simple
    well-being 2: mass
    Welshman 1: count male pl=Welshmen
    werewolf 2: count animate pl=werewolves
    west 49: count adjectival
    whack 2: simple
    whale 11: count animate
    wharf 6: count pl=wharves,wharfs
    wheat 21: mass
    wheel 49: count
    wheelbarrow 3: count
    wheelchair 16: count
    whereabouts 3: plural
    whiff 2: simple
    while 110: simple unit span
    whim 2: count
    whimper 2: simple
    whine 2: simple
    whip 6: count
    whirl 2: simple
    whirlpool 2: count
    whirlwind 2: count
    whisk 2: simple
    whisker 2: count
    whiskey 11: either
    whisky 6: mass
    whisper 5: simple
    whistle 6: count
    whistleblower 1: count person
    white 5: simple adjectival
    whiteboard 2: count
    whole 31: simple adjectival
    wick 2: count
    wickedness 1: mass
    wicker 2: mass
    widget 2: count
    widow 8: count female
    widower 2: count male
    width 3: either
    wife 160: count female irregular pl=wives
    wig 6: count
    wiggle 2: simple
    wiki 12: count
    wild 8: simple adjectival
    wildcat 1: count animate
    wilderness 3: either
    wildlife 34: mass animate
    will 11: simple inf
    willingness 3: mass inf pl=-
    willow 3: count
    wimp 1: count person
    win 11: simple
    wince 2: simple
    wind 110: either
    windbag 2: count person
    windfall 2: count
    windmill 3: count
    window 150: count
    windowsill 3: count
    windscreen 2: count
    windshield 6: count
    wine 78: either
    wineglass 2: count
    winery 2: count
    wing 65: count
    wink 5: simple
    winner 30: count person role
    winnings 1: plural
    wino 2: count person
    winter 100: time either setting
    wipe 2: simple
    wiper 3: count
    wire 11: either
    wisdom 21: mass
    wish 30: that count inf subjunctive
    wisp 2: count
    wit 9: either
    witch 15: count female
    witchcraft 1: mass
    withdrawal 3: either pp:from
    witness 30: count person pp:to
    wizard 8: count male
    wobble 2: simple
    woe 2: either
    wok 2: count
    wolf 15: count animate irregular pl=wolves
    woman 540: count female irregular pl=women
    womb 3: count
    wombat 1: count animate
    wonder 11: that either
    wood 45: either
    woodchuck 1: count animate
    woodcutter 1: count person
    woodland 3: count
    woodlouse 2: count animate pl=woodlice
    woodpecker 1: count animate
    woodpile 2: count
    woodsman 1: count male pl=woodsmen
    woodwork 1: mass
    wool 11: mass
    word 410: that count pp:about
    work 740: either
    workbench 2: count
    workbook 2: count
    worker 91: count person
    workforce 26: count
    workings 2: plural
    workload 2: count
    workman 2: count male pl=workmen
    workout 6: count
    workplace 6: count
    worksheet 2: count
    workshop 6: count
    world 610: count animate
    worldview 2: count
    worm 8: count animate
    worry 15: that either pp:about
    worship 16: mass
    worshipper 8: count person
    wound 12: count
    wrap 2: simple
    wrapper 2: count
    wrath 2: mass
    wreath 3: count
    wreck 3: count
    wreckage 2: mass
    wren 1: count animate
    wrench 3: count
    wrestler 2: count person
    wrestling 3: activity
    wrinkle 3: count
    wrist 12: count
    wristwatch 2: count
    writer 160: count person
    writing 68: count activity
    wrong 5: simple adjectival
    X-ray 3: count +vowel
    xylophone 2: count
    yacht 6: count
    yak 1: count animate
    yam 2: count
    yank 2: simple
    Yankee 1: count person
    yard 52: count unit span
    yardstick 2: count
    yarn 3: either
    yawn 2: simple
    year 1300: time count setting unit span label
    yearbook 2: count
    yearning 2: count inf activity
    yeast 1: mass
    yell 5: simple
    yellow 5: simple adjectival
    yelp 2: simple
    yen 3: invariant unit pl=yen
    yeti 1: count animate
    yield 24: simple
    yoga 6: mass
    yogurt 9: either
    yoke 2: count
    yolk 2: count
    youngster 3: count person
    youth 43: either person
    yuan 1: invariant
    zeal 2: mass
    zebra 2: count animate
    zeitgeist 11: count
    zenith 2: count
    zero 3: count pl=zeros,zeroes
    zest 3: either
    zigzag 2: count
    zinc 2: mass
    zip 5: simple
    zipper 3: count
    zombie 7: count animate
    zone 43: count
    zoo 12: count
    zookeeper 1: count person
    zoologist 1: count person
    zoology 1: mass
    zoom 2: simple
    zucchini 2: count
